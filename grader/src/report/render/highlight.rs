//! Which parts of a diff's two lines differ.

use similar::{Algorithm, DiffTag};

use crate::evidence::Diff;
use crate::sys::text::one_line;

#[derive(Debug, PartialEq)]
pub struct Segment {
    pub text: String,
    pub changed: bool,
}

/// The expected and the actual line, with control characters spelled out.
pub fn segments(diff: &Diff) -> [Vec<Segment>; 2] {
    let [expected, actual] = [&diff.expected, &diff.actual].map(|line| one_line(line));
    let (old, new) = (words(&expected), words(&actual));
    let mut sides = [Vec::new(), Vec::new()];
    // In values of one shape, position is meaning: a shifted run must not be matched up.
    if old.len() == new.len() {
        for (a, b) in old.iter().zip(&new) {
            push(&mut sides[0], a, a != b);
            push(&mut sides[1], b, a != b);
        }
        return sides;
    }
    for op in similar::capture_diff_slices(Algorithm::Myers, &old, &new) {
        let (tag, old_range, new_range) = op.as_tag_tuple();
        push(&mut sides[0], &old[old_range].concat(), tag != DiffTag::Equal);
        push(&mut sides[1], &new[new_range].concat(), tag != DiffTag::Equal);
    }
    sides
}

fn push(side: &mut Vec<Segment>, text: &str, changed: bool) {
    match side.last_mut() {
        Some(last) if last.changed == changed => last.text.push_str(text),
        _ if text.is_empty() => {}
        _ => side.push(Segment { text: text.to_owned(), changed }),
    }
}

/// Splits into whole numbers, whole words and single marks.
fn words(line: &str) -> Vec<&str> {
    let in_word = |c: char| c.is_alphanumeric() || matches!(c, '-' | '_' | '.' | '#');
    let mut words = Vec::new();
    let mut rest = line;
    while let Some(first) = rest.chars().next() {
        let end = if in_word(first) { rest.find(|c| !in_word(c)).unwrap_or(rest.len()) } else { first.len_utf8() };
        words.push(&rest[..end]);
        rest = &rest[end..];
    }
    words
}

#[cfg(test)]
mod tests {
    use super::*;

    fn changed(expected: &str, actual: &str) -> [Vec<String>; 2] {
        segments(&Diff { expected: expected.into(), actual: actual.into(), note: None })
            .map(|side| side.into_iter().filter(|s| s.changed).map(|s| s.text).collect())
    }

    #[test]
    fn whole_numbers_are_marked_by_position() {
        assert_eq!(changed("[0, 0, 12]", "[0, -12, 13]"), [["0", "12"], ["-12", "13"]]);
    }

    #[test]
    fn an_extra_item_is_marked_on_its_own_side() {
        assert_eq!(changed("[1, 2]", "[1, 2, 3]"), [vec![], vec![", 3".to_owned()]]);
    }
}
