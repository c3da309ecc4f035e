/// Returns `items` in non-decreasing order, by sorting each half and merging.
///
/// - Input: n items, possibly none, possibly with repeats.
/// - Output: a stable sort, in which equal items keep their order.
/// - Complexity: O(n log n).
/// - The standard library's sorts are forbidden.
pub fn merge_sort<T: Ord + Clone>(items: &[T]) -> Vec<T> {
    // Replace these two lines with your solution.
    let _ = items;
    todo!()
}

#[cfg(test)]
mod tests {
    use super::merge_sort;

    #[test]
    fn odd_length() {
        assert_eq!(merge_sort(&[4_i64, -1, 7, 4, 0]), [-1, 0, 4, 4, 7]);
    }

    #[test]
    fn nothing_to_do() {
        assert_eq!(merge_sort::<i64>(&[]), []);
        assert_eq!(merge_sort(&[1_i64]), [1]);
    }

    #[test]
    fn equal_items_keep_their_order() {
        // References compare by value, but their addresses tell them apart.
        let items = [2_i64, 1, 2, 1];
        let sorted = merge_sort(&items.each_ref());
        assert_eq!(sorted, [&1, &1, &2, &2]);
        for (item, origin) in sorted.into_iter().zip([1, 3, 0, 2]) {
            assert!(
                std::ptr::eq(item, &items[origin]),
                "equal items changed order"
            );
        }
    }
}
