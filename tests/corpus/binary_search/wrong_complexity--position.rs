// Scans from the left: linear.
pub fn binary_search<T: Ord>(sorted: &[T], value: &T) -> Option<usize> {
    sorted.iter().position(|x| x == value)
}
