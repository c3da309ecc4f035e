// Returns the first index that holds the value.
pub fn binary_search<T: Ord>(sorted: &[T], value: &T) -> Option<usize> {
    let i = sorted.partition_point(|x| x < value);
    (sorted.get(i)? == value).then_some(i)
}
