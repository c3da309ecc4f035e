// Reads the first and last elements as a shortcut: panics on an empty slice.
pub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {
    if *value < sorted[0] || *value > sorted[sorted.len() - 1] {
        return 0;
    }
    sorted.partition_point(|x| x <= value) - sorted.partition_point(|x| x < value)
}
