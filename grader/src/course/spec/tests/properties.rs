use proptest::prelude::*;
use proptest::{array::uniform3, collection::vec, option, sample::select};

use super::*;
use crate::course::bound::{Bound, Class};
use crate::testing::seeded;

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn an_error_is_on_the_line_of_its_key(comments in vec("#[ -~é]{0,9}|", 0..9), before in 0..5usize) {
        let mut lines = Vec::from_iter(SPEC.lines());
        lines.splice(before..before, comments.iter().map(String::as_str).chain(["hint = []"]));
        let error = parse(&lines.join("\n")).err().unwrap().to_string();
        let start = format!("exercises/total.toml:{}: unknown key `hint`", before + comments.len() + 1);
        prop_assert!(error.starts_with(&start), "{}", error);
    }

    #[test]
    fn an_edge_case_is_the_value_that_was_written(rows: Vec<(i32, bool)>, text in "[ -~é]{0,9}") {
        let written = Vec::from_iter(rows.iter().map(|(number, flag)| format!("[{number}, {flag}]"))).join(", ");
        let case = format!("[[cases]]\nrows = [{written}]\ntext = {}", toml::Value::from(text.as_str()));
        let input = "input = { rows = '[]', text = '\"\"' }";
        let exercise = with_family("rows: &[(i32, bool)], text: &str", input, "n", &case).unwrap();
        let rows = rows.iter().map(|&(number, flag)| Value::List(vec![Value::Int(number.into()), Value::Bool(flag)]));
        let expected = Value::List(vec![Value::List(rows.collect()), Value::Text(text)]);
        prop_assert_eq!(make(&exercise, &exercise.edge_cases[0].recipe, 0).unwrap(), expected);
    }

    /// Each name adds its amount to the one before it, in a chain that has nothing to do with the alphabet.
    #[test]
    fn shared_values_are_evaluated_after_those_that_they_read(
        names in Just(vec!["a", "b", "c", "d", "e"]).prop_shuffle(),
        amounts: [u16; 5],
        is_circle: bool,
    ) {
        let before = [if is_circle { names[4] } else { "n" }].into_iter().chain(names.clone());
        let chain = names.iter().zip(before).zip(amounts).map(|((name, read), more)| format!("let.{name} = '{read} + {more}'\n"));
        match with_family("x: u64", &format!("{}input.x = '{}'", String::from_iter(chain), names[4]), "n", "") {
            Ok(exercise) => {
                let sum = Value::Int(7 + amounts.into_iter().map(i128::from).sum::<i128>());
                prop_assert!(!is_circle && make(&exercise, &exercise.random[0].recipe, 7).unwrap().items() == [sum]);
            }
            Err(error) => prop_assert!(is_circle && error.to_string().contains("defined by one another")),
        }
    }

    #[test]
    fn variables_grow_as_stated(powers in (1..=2u32, 0..=2u32), factor in 1..9u64, n in 1..1000u64) {
        let (a, b) = powers;
        let keys = format!(
            "grow = {{ V = 'n^{a}', E = '{factor} * n^{b}' }}\n\
             [variables]\nV = {{ size = 'x', words = 'vertices' }}\nE = {{ size = 'y', words = 'edges' }}"
        );
        let input = "input = { x = 'V', y = 'E' }";
        let spec = with_family("x: u64, y: u64", "input = { x = 1, y = 1 }", "n", "").unwrap().text;
        let spec = spec.replace("'n'", "'E log V + V'").replace("'always'\ninput = { x = 1, y = 1 }", &format!("'always'\n{input}"));
        let exercise = parse(&(spec + &keys)).unwrap();
        let (family, expected) = (&exercise.families[0], [n.pow(a), factor * n.pow(b)]);
        for sizes in [family.grow.sizes_at(n), exercise.variables_of(&make(&exercise, &family.recipe, n).unwrap())] {
            prop_assert_eq!(Vec::from_iter(sizes.unwrap().0.into_iter().map(|(_, size)| size)), expected);
        }
        let class = if b >= a { Class::of(b.into(), 1.0) } else { Class::of(a.into(), 0.0) };
        prop_assert_eq!(family.bound.class, class);
    }

    #[test]
    fn a_group_spreads_its_cases_evenly(from in 0..99u64, more in 0..99u64, count in 1..300usize) {
        let to = from + more;
        let keys = format!("[[random]]\nfrom = {from}\nto = {to}\ncount = {count}");
        let sizes = parse(&SPEC.replace("[[random]]", &keys)).unwrap().random.remove(0).sizes;
        prop_assert!(sizes.len() == count && sizes.is_sorted() && sizes[0] >= from && sizes[count - 1] == to);
        let times = Vec::from_iter((from..=to).map(|n| sizes.iter().filter(|size| **size == n).count()));
        prop_assert!(times.iter().max().unwrap() - times.iter().min().unwrap() <= 1);
    }
}

proptest! {
    #![proptest_config(seeded(2048))]

    #[test]
    fn sizes_keep_to_what_was_asked_or_are_refused(
        bound in select(&["log n", "n", "n^3", "2^n", "n!"][..]),
        cutoff in 0..9u64,
        [from, to, max] in uniform3(option::of(prop_oneof![0..9u64, 0..300u64, u64::MAX - 2..=u64::MAX])),
    ) {
        if let Ok(sizes) = Sizes::new(Bound::parse(bound).unwrap().class, cutoff, file::SizesFile { from, to, max }) {
            let Sizes { all, enough, .. } = sizes;
            prop_assert!(all.is_sorted_by(|a, b| a < b) && from.is_none_or(|from| all[0] == from));
            prop_assert!(all[3..].contains(&enough) && enough >= 2 * cutoff && to.is_none_or(|to| enough <= to));
            prop_assert!(max.is_none_or(|max| all.iter().all(|n| *n <= max)));
        }
    }
}
