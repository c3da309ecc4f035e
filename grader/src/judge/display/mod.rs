//! Values on one line, cut where they are long.

pub mod calls;
mod literal;

use literal::{Style, show};

use super::compare::Equality;
use crate::course::spec::Compare;
use crate::course::value::{Type, Value};
use crate::evidence::Diff;
use crate::sys::text::{clip, thousands};

/// A pair of answers that fits in this many characters each is shown whole.
const WHOLE_ANSWER: usize = 100;
const WHOLE_ARGUMENT: usize = 400;
/// Items shown on each side of the first difference.
const CONTEXT: usize = 3;
const TEXT_CONTEXT: usize = 25;
/// Of a longer way to a difference, only the end is shown.
const LEVELS: usize = 6;

/// An argument. Long runs of one item, which shrinking leaves, are written `0 (x255)`.
pub fn argument(value: &Value, ty: &Type) -> String {
    let text = show(value, ty, WHOLE_ARGUMENT, Style::Folded);
    let cut = |count: usize, things| format!("{} ({} {things})", clip(&text, WHOLE_ANSWER), thousands(count as u64));
    match value {
        _ if text.chars().count() <= WHOLE_ARGUMENT => text,
        Value::List(items) => cut(items.len(), "items"),
        _ if value.nodes() > 0 => cut(value.nodes(), "nodes"),
        _ => clip(&text, WHOLE_ARGUMENT),
    }
}

/// An answer with nothing to compare it to.
pub fn answer(value: &Value, ty: &Type) -> String {
    brief(value, ty, WHOLE_ANSWER)
}

fn brief(value: &Value, ty: &Type, room: usize) -> String {
    clip(&show(value, ty, room, Style::Bare), room)
}

/// Both answers, cut around their first difference if either is long.
pub fn diff(expected: &Value, actual: &Value, ty: &Type, equality: Equality) -> Diff {
    let whole = [expected, actual].map(|value| show(value, ty, WHOLE_ANSWER, Style::Bare));
    let path = equality.first_difference(expected, actual, ty).unwrap_or_default();
    if path.is_empty() || whole.iter().all(|text| text.chars().count() <= WHOLE_ANSWER) {
        let [expected, actual] = whole.map(|text| clip(&text, WHOLE_ANSWER));
        return Diff { expected, actual, note: None };
    }
    if path.len() > LEVELS && expected.nodes() > 0 {
        let (above, below) = path.split_at(path.len() - 1);
        let [expected, actual] = [expected, actual].map(|value| {
            let (value, ty) =
                above.iter().fold((value, ty), |(value, ty), &at| (&value.parts()[at], ty.part(value, at)));
            format!("… {} …", around(value, ty, below))
        });
        return Diff {
            expected,
            actual,
            note: Some("only the part that holds the first difference is shown".to_owned()),
        };
    }
    let mut note = match steps(expected, &path) {
        steps if steps.is_empty() => {
            return Diff { expected: answer(expected, ty), actual: answer(actual, ty), note: None };
        }
        steps => format!("first difference at {steps}"),
    };
    if expected.items().len() != actual.items().len() && equality.compare != Compare::IgnoreHighZeros {
        note += &format!("; {} items expected, {} found", expected.items().len(), actual.items().len());
    }
    Diff { expected: around(expected, ty, &path), actual: around(actual, ty, &path), note: Some(note) }
}

/// Such as `[3].left[0]`.
fn steps(value: &Value, path: &[usize]) -> String {
    let Some((&at, deeper)) = path.split_first() else { return String::new() };
    let step = match value {
        Value::Option(_) => String::new(),
        Value::Node(node) => format!(".{}", node.tag.fields[at]),
        _ => format!("[{at}]"),
    };
    step + &value.parts().get(at).map(|part| steps(part, deeper)).unwrap_or_default()
}

fn around(value: &Value, ty: &Type, path: &[usize]) -> String {
    let Some((&at, deeper)) = path.split_first() else { return brief(value, ty, 45) };
    let part =
        |index: usize| around(&value.parts()[index], ty.part(value, index), if index == at { deeper } else { &[] });
    match value {
        Value::Option(Some(_)) => format!("Some({})", part(0)),
        Value::Node(node) => node.tag.rust((0..).map(|index| if index == at { part(index) } else { "…".to_owned() })),
        Value::Text(text) if *ty.bare() == Type::Text => {
            let skipped = at.saturating_sub(TEXT_CONTEXT);
            let shown = clip(&text.chars().skip(skipped).collect::<String>(), 2 * TEXT_CONTEXT);
            format!("{}{shown:?}", if skipped > 0 { "…" } else { "" })
        }
        Value::List(items) => {
            let context = if deeper.is_empty() { CONTEXT } else { 0 };
            let (start, end) = (at.saturating_sub(context).min(items.len()), (at + context + 1).min(items.len()));
            let gap = |is_cut: bool| is_cut.then(|| "…".to_owned());
            let shown: Vec<_> =
                gap(start > 0).into_iter().chain((start..end).map(part)).chain(gap(end < items.len())).collect();
            literal::bracket(&shown, ty)
        }
        _ => brief(value, ty, 45),
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::course::signature::{Signature, fixture};

    fn matrix_type() -> Type {
        Signature::parse("fn f(n: u8) -> Vec<Vec<i64>>").unwrap().answer()
    }

    fn matrix(rows: &[Vec<i64>]) -> Value {
        Value::List(rows.iter().map(|row| Value::List(row.iter().map(|&x| Value::Int(x.into())).collect())).collect())
    }

    #[test]
    fn a_long_answer_is_cut_around_the_difference() {
        let expected: Vec<Vec<i64>> = vec![(0..50).collect(); 50];
        let mut actual = expected.clone();
        actual[20][30] = -1;
        let diff = diff(&matrix(&expected), &matrix(&actual), &matrix_type(), Equality::default());
        assert_eq!(diff.expected, "[…, […, 27, 28, 29, 30, 31, 32, 33, …], …]");
        assert_eq!(diff.actual, "[…, […, 27, 28, 29, -1, 31, 32, 33, …], …]");
        assert_eq!(diff.note.unwrap(), "first difference at [20][30]");
    }

    #[test]
    fn runs_in_an_argument_are_folded() {
        let row = [vec![0; 256], vec![1]].concat();
        assert_eq!(argument(&matrix(&[row]), &matrix_type()), "[[0 (x256), 1]]");
    }

    #[test]
    fn the_courses_types_are_shown_as_rust() {
        for (ty, value, shown) in [
            ("Tree", "Sum(Leaf(-1), Nil)", "Tree::Sum(Box::new(Tree::Leaf(-1)), Box::new(Tree::Nil))"),
            (
                "Tree",
                "Named { name: 'a', rest: Forest([Nil]) }",
                "Tree::Named { name: String::from(\"a\"), rest: Forest(vec![Tree::Nil]) }",
            ),
            ("Vec<Point>", "[Point { x: 1, y: f64::NAN }]", "[Point { x: 1.0, y: f64::NAN }]"),
            ("(f32, f32)", "(0.1, f32::NEG_INFINITY)", "(0.1, f32::NEG_INFINITY)"),
            ("Result<(), String>", "Ok(())", "Ok(())"),
            (
                "HashMap<&str, [u8; 1]>",
                "[('b', [1]), ('a', [2]), ('b', [3])]",
                "HashMap::from([(\"a\", [2]), (\"b\", [3])])",
            ),
            ("BTreeSet<u8>", "[2, 1, 2]", "BTreeSet::from([1, 2])"),
        ] {
            let (value, ty) = fixture::typed(ty, value);
            assert_eq!(argument(&value, &ty), shown);
        }
    }

    #[test]
    fn a_deep_difference_is_shown_where_it_lies() {
        let chain = |last| {
            fixture::typed("Tree", &format!("nest(65536, 'left', |i| Leaf(if(i == 0, {last}, 1)), |a, b| Sum(a, b))"))
        };
        let ((expected, ty), (actual, _)) = (chain(7), chain(8));
        let diff = diff(&expected, &actual, &ty, Equality::default());
        assert_eq!([diff.expected, diff.actual], ["… Tree::Leaf(7) …", "… Tree::Leaf(8) …"]);
        assert!(argument(&expected, &ty).ends_with("… (131,073 nodes)"));
    }

    #[test]
    fn rounding_is_not_shown_as_the_first_difference() {
        let (expected, ty) = fixture::typed("Vec<f64>", "vec(50, 1)");
        let (actual, _) = fixture::typed("Vec<f64>", "vec(50, |i| if(i == 30, 2, 1 + 1e-12))");
        assert_eq!(diff(&expected, &actual, &ty, Equality::default()).note.unwrap(), "first difference at [30]");
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(256))]

        #[test]
        fn different_answers_never_look_the_same(rows in 1..40usize, columns in 1..60usize, fill: i64, at: usize, edit in 0..5) {
            let expected = vec![vec![fill; columns]; rows];
            let mut actual = expected.clone();
            match edit {
                0 => actual[at % rows][at % columns] ^= 1,
                1 => drop(actual[at % rows].pop()),
                2 => actual[at % rows].push(fill),
                3 => drop(actual.pop()),
                _ => actual.push(vec![fill; columns]),
            }
            let diff = diff(&matrix(&expected), &matrix(&actual), &matrix_type(), Equality::default());
            prop_assert_ne!(&diff.expected, &diff.actual);
            prop_assert!(diff.actual.len() < 400);
        }
    }
}
