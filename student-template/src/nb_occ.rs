/// Counts the occurrences of `value` in `sorted`, by binary searches for the
/// two ends of its run.
///
/// - Input: n items in non-decreasing order, possibly none.
/// - Complexity: O(log n), even when every item equals `value`.
pub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {
    // Replace these two lines with your solution.
    let _ = (sorted, value);
    todo!()
}

#[cfg(test)]
mod tests {
    use super::nb_occ;

    #[test]
    fn counts_each_run() {
        let sorted = [1_i64, 1, 3, 3, 3, 4, 7, 7];
        assert_eq!(nb_occ(&sorted, &1), 2);
        assert_eq!(nb_occ(&sorted, &3), 3);
        assert_eq!(nb_occ(&sorted, &4), 1);
        assert_eq!(nb_occ(&sorted, &7), 2);
    }

    #[test]
    fn absent_value() {
        for value in [0_i64, 3, 9] {
            assert_eq!(nb_occ(&[2, 4, 4], &value), 0);
        }
    }

    #[test]
    fn all_equal() {
        assert_eq!(nb_occ(&[5_i64; 9], &5), 9);
    }

    #[test]
    fn empty_slice() {
        assert_eq!(nb_occ(&[], &1_i64), 0);
    }
}
