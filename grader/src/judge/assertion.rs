//! The message of a failed `assert_eq!`, as a diff.

use crate::evidence::Diff;
use crate::sys::text::clip;

const WHOLE: usize = 100;
/// Characters shown before the first difference.
const CONTEXT: usize = 30;

/// The diff, and what the test's author added to the message. `is_expected` says which sides look
/// like the right answer.
pub fn diff(message: &str, is_expected: [bool; 2]) -> Option<(Diff, Option<&str>)> {
    let (remark, sides) = message.strip_prefix("assertion `left == right` failed")?.split_once("\n  left: ")?;
    let (left, right) = sides.split_once("\n right: ")?;
    let [expected, actual] = if is_expected == [true, false] { [left, right] } else { [right, left] };
    let same = expected.chars().zip(actual.chars()).take_while(|(a, b)| a == b).count();
    let is_long = [expected, actual].iter().any(|side| side.chars().count() > WHOLE);
    let skipped = if is_long { same.saturating_sub(CONTEXT) } else { 0 };
    let [expected, actual] = [expected, actual].map(|side| {
        let rest: String = side.chars().skip(skipped).take(WHOLE + 1).collect();
        format!("{}{}", if skipped > 0 { "…" } else { "" }, clip(&rest, WHOLE))
    });
    let note = match is_expected {
        _ if left == right => Some("they print alike, but `==` says that they differ"),
        [one, other] if one == other => {
            Some("the right side of `assert_eq!` is shown as expected, and the left as yours")
        }
        _ => None,
    };
    Some((Diff { expected, actual, note: note.map(String::from) }, remark.strip_prefix(": ")))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn message(left: &str, right: &str) -> String {
        format!("assertion `left == right` failed: why\n  left: {left}\n right: {right}")
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(256))]

        #[test]
        fn sides_that_differ_are_shown_to_differ(start in ".{0,200}", end in ".{0,200}") {
            let shown = diff(&message(&format!("{start}1{end}"), &format!("{start}2{end}")), [true, false]).unwrap().0;
            prop_assert_ne!(shown.expected, shown.actual);
        }
    }

    #[test]
    fn sides_follow_the_test_and_a_guess_is_stated() {
        let message = message("1", "2");
        let (sure, remark) = diff(&message, [true, false]).unwrap();
        assert_eq!((sure.expected.as_str(), sure.note, remark), ("1", None, Some("why")));
        let guess = diff(&message, [false, false]).unwrap().0;
        assert!(guess.expected == "2" && guess.note.is_some());
    }

    #[test]
    fn long_values_are_cut_around_their_first_difference() {
        let long = |middle| format!("{0}{middle}{0}", "é, ".repeat(500));
        let cut = diff(&message(&long("x"), &long("y")), [false, true]).unwrap().0;
        assert!(cut.expected.contains('y') && cut.actual.contains('x') && cut.actual.chars().count() < 110);
    }
}
