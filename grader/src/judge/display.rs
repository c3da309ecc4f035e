//! Values on one line, cut where they are long.

use crate::course::spec::Compare;
use crate::course::value::{Type, Value};
use crate::report::Diff;
use crate::sys::text::{clip, thousands};

/// A pair of answers that fits in this many characters each is shown whole.
const WHOLE_ANSWER: usize = 100;
const WHOLE_ARGUMENT: usize = 400;
/// Items shown on each side of the first difference.
const CONTEXT: usize = 3;
const TEXT_CONTEXT: usize = 25;
const SHORTEST_RUN: usize = 8;

/// An argument. Long runs of one item, which shrinking leaves, are written `0 (x255)`.
pub fn argument(value: &Value, ty: &Type) -> String {
    let text = show(value, ty, WHOLE_ARGUMENT, true);
    match value {
        _ if text.chars().count() <= WHOLE_ARGUMENT => text,
        Value::List(items) => format!("{} ({} items)", clip(&text, WHOLE_ANSWER), thousands(items.len() as u64)),
        _ => clip(&text, WHOLE_ARGUMENT),
    }
}

/// An answer with nothing to compare it to.
pub fn answer(value: &Value, ty: &Type) -> String {
    clip(&show(value, ty, WHOLE_ANSWER, false), WHOLE_ANSWER)
}

/// Stops soon after `room` characters.
fn show(value: &Value, ty: &Type, room: usize, fold_runs: bool) -> String {
    match (value, ty) {
        (Value::Int(number), Type::Int(integer)) if !integer.signed => (*number as u128).to_string(),
        (Value::Placed(number, place), _) => format!("{number}#{place}"),
        (Value::Text(text), Type::Char) => format!("'{}'", text.escape_debug()),
        (Value::Text(text), _) => format!("{:?}", clip(text, room)),
        (Value::Option(None), _) => "None".to_owned(),
        (Value::Option(Some(inner)), _) => format!("Some({})", show(inner, ty.child(0), room, fold_runs)),
        (Value::List(items), _) => {
            let (mut parts, mut index, mut used) = (Vec::new(), 0, 0);
            while index < items.len() && used <= room {
                let run =
                    if fold_runs { items[index..].iter().take_while(|item| **item == items[index]).count() } else { 1 };
                let item = show(&items[index], ty.child(index), room, fold_runs);
                let (part, taken) = if run >= SHORTEST_RUN { (format!("{item} (x{run})"), run) } else { (item, 1) };
                used += part.chars().count() + 2;
                index += taken;
                parts.push(part);
            }
            bracket(&parts, ty)
        }
        _ => value.to_string(),
    }
}

fn bracket(parts: &[String], ty: &Type) -> String {
    if matches!(ty, Type::Tuple(_)) { format!("({})", parts.join(", ")) } else { format!("[{}]", parts.join(", ")) }
}

/// Both answers, cut around their first difference if either is long.
pub fn diff(expected: &Value, actual: &Value, ty: &Type, compare: Compare) -> Diff {
    let whole = [expected, actual].map(|value| show(value, ty, WHOLE_ANSWER, false));
    let path = first_difference(expected, actual, compare).unwrap_or_default();
    if path.is_empty() || whole.iter().all(|text| text.chars().count() <= WHOLE_ANSWER) {
        let [expected, actual] = whole.map(|text| clip(&text, WHOLE_ANSWER));
        return Diff { expected, actual, note: None };
    }
    let mut note = format!("first difference at {}", path.iter().map(|index| format!("[{index}]")).collect::<String>());
    if expected.items().len() != actual.items().len() && compare != Compare::IgnoreHighZeros {
        note += &format!("; {} items expected, {} found", expected.items().len(), actual.items().len());
    }
    Diff { expected: around(expected, ty, &path), actual: around(actual, ty, &path), note: Some(note) }
}

/// The indices that lead to it. `None` if there is no difference.
fn first_difference(expected: &Value, actual: &Value, compare: Compare) -> Option<Vec<usize>> {
    match (expected, actual) {
        (Value::List(left), Value::List(right)) => (0..left.len().max(right.len())).find_map(|index| {
            let inner = match (left.get(index), right.get(index)) {
                (Some(a), Some(b)) => first_difference(a, b, compare)?,
                (Some(Value::Int(0)), None) | (None, Some(Value::Int(0))) if compare == Compare::IgnoreHighZeros => {
                    return None;
                }
                _ => Vec::new(),
            };
            Some([vec![index], inner].concat())
        }),
        (Value::Option(Some(left)), Value::Option(Some(right))) => first_difference(left, right, compare),
        _ if expected == actual => None,
        (Value::Text(left), Value::Text(right)) => {
            Some(vec![left.chars().zip(right.chars()).take_while(|(a, b)| a == b).count()])
        }
        _ => Some(Vec::new()),
    }
}

fn around(value: &Value, ty: &Type, path: &[usize]) -> String {
    match (value, path.split_first()) {
        (Value::Option(Some(inner)), _) => format!("Some({})", around(inner, ty.child(0), path)),
        (Value::Text(text), Some((&at, _))) if *ty == Type::Text => {
            let skipped = at.saturating_sub(TEXT_CONTEXT);
            let shown = clip(&text.chars().skip(skipped).collect::<String>(), 2 * TEXT_CONTEXT);
            format!("{}{shown:?}", if skipped > 0 { "…" } else { "" })
        }
        (Value::List(items), Some((&at, deeper))) => {
            let context = if deeper.is_empty() { CONTEXT } else { 0 };
            let (start, end) = (at.saturating_sub(context).min(items.len()), (at + context + 1).min(items.len()));
            let shown = (start..end)
                .map(|index| around(&items[index], ty.child(index), if index == at { deeper } else { &[] }));
            let gap = |is_cut: bool| is_cut.then(|| "…".to_owned());
            bracket(&gap(start > 0).into_iter().chain(shown).chain(gap(end < items.len())).collect::<Vec<_>>(), ty)
        }
        _ => clip(&show(value, ty, 45, false), 45),
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;
    use crate::course::signature::Signature;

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
        let diff = diff(&matrix(&expected), &matrix(&actual), &matrix_type(), Compare::Exact);
        assert_eq!(diff.expected, "[…, […, 27, 28, 29, 30, 31, 32, 33, …], …]");
        assert_eq!(diff.actual, "[…, […, 27, 28, 29, -1, 31, 32, 33, …], …]");
        assert_eq!(diff.note.unwrap(), "first difference at [20][30]");
    }

    #[test]
    fn runs_in_an_argument_are_folded() {
        let row = [vec![0; 256], vec![1]].concat();
        assert_eq!(argument(&matrix(&[row]), &matrix_type()), "[[0 (x256), 1]]");
    }

    proptest! {
        #![proptest_config(Config { rng_seed: RngSeed::Fixed(0), failure_persistence: None, ..Config::default() })]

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
            let diff = diff(&matrix(&expected), &matrix(&actual), &matrix_type(), Compare::Exact);
            prop_assert_ne!(&diff.expected, &diff.actual);
            prop_assert!(diff.actual.len() < 400);
        }
    }
}
