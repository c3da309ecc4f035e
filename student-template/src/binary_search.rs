/// Finds `value` in `sorted`.
///
/// - Input: n items in non-decreasing order, possibly none.
/// - Output: any index that holds `value`, or `None` if there is none.
/// - Complexity: O(log n).
pub fn binary_search<T: Ord>(sorted: &[T], value: &T) -> Option<usize> {
    // Replace these two lines with your solution.
    let _ = (sorted, value);
    todo!()
}

#[cfg(test)]
mod tests {
    use super::binary_search;

    #[test]
    fn finds_every_item() {
        let sorted = [1_i64, 3, 3, 3, 5, 8, 13];
        for value in sorted {
            let found = binary_search(&sorted, &value).map(|index| sorted[index]);
            assert_eq!(found, Some(value));
        }
    }

    #[test]
    fn absent_value() {
        for value in [0_i64, 3, 9] {
            assert_eq!(binary_search(&[2, 4, 6], &value), None);
        }
    }

    #[test]
    fn empty_slice() {
        assert_eq!(binary_search(&[], &1_i64), None);
    }
}
