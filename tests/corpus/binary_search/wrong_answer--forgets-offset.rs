// Returns an index into the right half without adding where that half starts.
pub fn binary_search<T: Ord>(sorted: &[T], value: &T) -> Option<usize> {
    let middle = sorted.len() / 2;
    let here = sorted.get(middle)?;
    if here == value {
        Some(middle)
    } else if here > value {
        binary_search(&sorted[..middle], value)
    } else {
        binary_search(&sorted[middle + 1..], value)
    }
}
