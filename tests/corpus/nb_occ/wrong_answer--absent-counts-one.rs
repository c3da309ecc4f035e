// Computes last - first + 1 without checking that the value is there: 1 for an absent value.
pub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {
    if sorted.is_empty() {
        return 0;
    }
    let first = sorted.partition_point(|x| x < value);
    let last = sorted.partition_point(|x| x <= value).saturating_sub(1);
    last.saturating_sub(first) + 1
}
