//! Judges for tasks that have more than one right answer.
//!
//! A checker takes the inputs, then one answer known to be right, then the
//! answer to judge.

/// Accepts any index of `sorted` that holds `value`, and `None` only when `None`
/// is expected.
pub fn any_matching_index<T: Ord>(sorted: &[T], value: &T, expected: &Option<usize>, answer: &Option<usize>) -> bool {
    match *answer {
        Some(index) => sorted.get(index) == Some(value),
        None => expected.is_none(),
    }
}
