/// Sorts `items` in place, in non-decreasing order, by inserting each item among
/// those before it.
///
/// - Input: n items, possibly none, possibly with repeats.
/// - Complexity: O(n^2) at worst, and O(n) when `items` is already sorted.
pub fn insertion_sort<T: Ord>(items: &mut [T]) {
    // Replace these two lines with your solution.
    let _ = items;
    todo!()
}

#[cfg(test)]
mod tests {
    use super::insertion_sort;

    fn sorted(items: &[i64]) -> Vec<i64> {
        let mut items = items.to_vec();
        insertion_sort(&mut items);
        items
    }

    #[test]
    fn repeats() {
        assert_eq!(sorted(&[4, -1, 7, 4, 0]), [-1, 0, 4, 4, 7]);
    }

    #[test]
    fn reversed() {
        assert_eq!(sorted(&[4, 3, 2, 1]), [1, 2, 3, 4]);
    }

    #[test]
    fn nothing_to_do() {
        assert_eq!(sorted(&[]), []);
        assert_eq!(sorted(&[1]), [1]);
        assert_eq!(sorted(&[1, 2, 3]), [1, 2, 3]);
    }
}
