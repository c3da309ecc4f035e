// Both bounds from std's partition_point.
pub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {
    let start = sorted.partition_point(|x| x < value);
    sorted[start..].partition_point(|x| x == value)
}
