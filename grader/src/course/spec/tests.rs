mod properties;

use std::path::Path;

use super::*;
use crate::course::expr::Rng;
use crate::course::value::Value;
use crate::sys::digest::Digest;

use crate::error::Result;
use crate::sys::files::Tree;

const SPEC: &str = r#"version = 1
title = "Total"
signature = "fn total(items: &[u32], start: u8) -> u64"
points = 2.5
statement = "Add them up."
cases = [{ items = [1, 2], start = 0, expect = 3 }]

[[random]]
input = { items = "vec(n, int(0, start))", start = "int(0, 9)" }

[complexity]
bound = "n"
"#;

fn parse(text: &str) -> Result<Exercise> {
    Exercise::parse(Path::new("exercises/total.toml"), text, &Tree::new())
}

fn make(exercise: &Exercise, recipe: &Recipe, n: u64) -> Result<Value> {
    let Maker::Expressions(steps) = &recipe.maker else { panic!("it has no expressions") };
    evaluate(steps, &exercise.signature, n, Rng::new(Digest::of("")))
}

#[test]
fn defaults_fill_in_a_short_spec() {
    let exercise = parse(SPEC).unwrap();
    assert_eq!(exercise.points.to_string(), "2.5");
    assert_eq!(exercise.size.text, "len(items)");
    assert_eq!(exercise.families[0].sizes.enough, 16384);
    let sizes = &exercise.random[0].sizes;
    assert_eq!(sizes.len(), 50);
    assert!((0..=12).all(|n| sizes.contains(&n)));
}

#[test]
fn keys_may_be_in_any_letter_case() {
    let shouted = SPEC.replace("title", "Title").replace("[complexity]", "[COMPLEXITY]").replace("{ items", "{ Items");
    assert_eq!(parse(&shouted).unwrap().random[0].recipe.identity, parse(SPEC).unwrap().random[0].recipe.identity);
}

#[test]
fn a_mistake_gets_its_file_line_and_cause() {
    for (from, to, line, words) in [
        ("version = 1", "version = 2", 1, "version 1 only"),
        ("version = 1\n", "", 1, "`version` is missing"),
        ("title = \"Total\"", "title = Total", 2, "quoted"),
        ("points = ", "points =\u{a0}", 4, "a no-break space"),
        ("points", "pionts", 4, "unknown key `pionts`\n  next: did you mean `points`?"),
        ("2.5", "-1", 4, "not a score"),
        ("2.5", "2\npartial_credit = 3", 5, "more than `points`"),
        ("2.5", "2\ncompare = \"stabel\"", 5, "did you mean `stable`?"),
        ("2.5", "2\ncompare = \"stable\"", 5, "`T: Ord`"),
        ("2.5", "2\nchecker = \"check\"", 5, "`module::function`"),
        ("2.5", "2\nforbid = [\"sort()\"]", 5, "a path such as"),
        ("fn total", "fn sum", 3, "one name"),
        ("start = 0, ", "", 6, "no value is given for the parameter `start`"),
        ("expect = 3", "expect = -3", 6, "-3 is not a `u64`"),
        ("{ items = \"", "{ itmes = \"", 9, "did you mean `items`?"),
        ("int(0, start)", "int(0, strat)", 9, "did you mean `start`?"),
        ("\"int(0, 9)\"", "\"len(items)\"", 9, "defined by one another"),
        ("[[random]]", "[[random]]\ncount = 0", 8, "from 1 to"),
        ("bound = \"n\"", "bound = \"T(n) = T(n-1) + 1\"", 12, "Master theorem does not apply"),
        ("bound = \"n\"", "bound = \"n\"\nbudgets = { additions = \"n\" }", 13, "not counted"),
        ("bound = \"n\"", "bound = \"n\"\ncutoff = 64\nsizes = { to = 64 }", 14, "twice the cutoff"),
        ("points = 2.5", "points = 2.5\ntolerance = 0.1", 5, "the answer has none"),
        ("-> u64\"", "-> f64\"\ntolerance = -1", 4, "at least 0 and below 1"),
        ("points = 2.5", "points = 2.5\npanics = \"stort > 1\"", 5, "did you mean `start`?"),
        ("points = 2.5", "points = 2.5\nrequires = [\"a::b::c\"]", 5, "`module::function`"),
        ("bound = \"n\"", "bound = \"n\"\n[limits]\nsteps = 0", 13, "a limit is 0"),
    ] {
        assert!(SPEC.contains(from), "{from}");
        let error = parse(&SPEC.replacen(from, to, 1)).err().unwrap_or_else(|| panic!("{to} was accepted")).to_string();
        assert!(error.starts_with(&format!("exercises/total.toml:{line}: ")) && error.contains(words), "{to}: {error}");
    }
}

/// A spec of `total` with these parameters, and one family.
fn with_family(parameters: &str, input: &str, bound: &str, keys: &str) -> Result<Exercise> {
    parse(&format!(
        "version = 1\ntitle = 'T'\nstatement = 'S'\npoints = 1\nsignature = 'fn total({parameters}) -> u64'\n\
         [[random]]\n{input}\n[complexity]\nbound = '{bound}'\n[[family]]\nname = 'always'\n{input}\n{keys}"
    ))
}

#[test]
fn default_sizes_stop_within_31_bits_only_where_n_goes_into_a_usize() {
    for (parameters, input, keys, bits) in [
        ("x: usize", "input = { x = 'n' }", "", 30),
        ("x: isize", "input = { x = '-int(0, n)' }", "", 30),
        ("x: u64, k: usize", "let = { half = 'n / 2' }\ninput = { x = 'n', k = 'choose(1, 2, half)' }", "", 30),
        ("x: u64", "generator = 'inputs::make'", "", 30),
        ("x: usize", "input = { x = 'n' }", "sizes = { from = 1024 }", 30),
        ("x: u64", "input = { x = 'n' }", "", 62),
        ("x: u64, k: usize", "input = { x = 'n', k = 'floor(log2(n))' }", "", 62),
        ("x: u64, k: usize", "input = { x = 'n', k = '2^64 - 1' }", "", 62),
        ("x: usize", "input = { x = 'n' }", "sizes = { to = 1099511627776 }", 40),
        ("x: usize", "input = { x = 'n' }", "sizes = { from = 16777216 }", 62),
        ("x: usize", "input = { x = 'n' }", "cutoff = 4000000000", 62),
    ] {
        let sizes = with_family(parameters, input, "log n", keys).unwrap().families.remove(0).sizes;
        assert_eq!([sizes.enough, *sizes.all.last().unwrap()], [1 << bits; 2], "{parameters}: {input} {keys}");
    }
}

#[test]
fn an_input_of_too_many_items_names_its_n_and_the_key_that_lowers_it() {
    let exercise = with_family("x: Vec<u8>", "input = { x = 'vec(n^3, 0)' }", "n", "").unwrap();
    let error = make(&exercise, &exercise.families[0].recipe, 256).unwrap_err().to_string();
    assert!(error.contains("for n = 256: it makes more than 3000000 items") && error.contains("`sizes`"), "{error}");
}

#[test]
fn an_exercise_of_tests_alone_has_no_function() {
    let spec = "version = 1\ntitle = 'T'\nstatement = 'S'\npoints = 1\n\
                part = [{ name = 'all', points = 1, tests = 'tests/all.rs' }]\n";
    let exercise = parse(spec).unwrap();
    assert!(!exercise.has_function && exercise.signature.name.is_empty() && exercise.random.is_empty());
    for (more, words) in [("limits.steps = 0", "a limit is 0"), ("forbid = ['a()']", "a path such as")] {
        let error = parse(&format!("{spec}{more}")).err().unwrap().to_string();
        assert!(error.starts_with("exercises/total.toml:6: ") && error.contains(words), "{error}");
    }
}

#[test]
fn rust_of_any_nesting_is_read_or_refused() {
    let with_closure = |code: &str| {
        parse(&SPEC.replace(
            "start: u8) -> u64\"",
            &format!("start: u8, f: impl Fn() -> u8) -> u64\"\nsupplied.f = '|| {code}'"),
        ))
    };
    for (open, close) in [("-", ""), ("(", ")"), ("{", "}"), ("||", "")] {
        let nested = |depth: usize| format!("{}1{}", open.repeat(depth), close.repeat(depth));
        assert!(with_closure(&nested(9990 / (open.len() + close.len()))).is_ok(), "{open}");
        assert!(with_closure(&nested(200_000)).err().unwrap().to_string().contains("limited to 10000 characters"));
    }
}
