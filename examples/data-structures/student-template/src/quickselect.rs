/// Returns the item that would stand at index `k` if `items` were sorted.
///
/// - `k` is below `items.len()`. Items may repeat.
/// - Complexity: expected O(n), on every input. `crate::random` has random numbers.
/// - The standard library's sorts and selections are forbidden.
pub fn quickselect<T: Ord + Clone>(items: &[T], k: usize) -> T {
    // Replace these two lines with your solution.
    let _ = (items, k);
    todo!()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_rank() {
        for (k, item) in [1, 3, 5, 7, 9].into_iter().enumerate() {
            assert_eq!(quickselect(&[7, 1, 9, 3, 5], k), item);
        }
    }

    #[test]
    fn repeats_count() {
        assert_eq!(quickselect(&[2, 8, 2, 2], 2), 2);
    }

    #[test]
    fn one_item() {
        assert_eq!(quickselect(&["only"], 0), "only");
    }
}
