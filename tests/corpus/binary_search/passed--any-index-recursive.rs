// Recursion on slices, returning the first match it meets.
pub fn binary_search<T: Ord>(sorted: &[T], value: &T) -> Option<usize> {
    let mid = sorted.len() / 2;
    let pivot = sorted.get(mid)?;
    if pivot == value {
        Some(mid)
    } else if pivot > value {
        binary_search(&sorted[..mid], value)
    } else {
        binary_search(&sorted[mid + 1..], value).map(|i| mid + 1 + i)
    }
}
