use std::cmp::Ordering;

/// Finds an index of `sorted` that holds `value`, in O(log n).
pub fn binary_search<T: Ord>(sorted: &[T], value: &T) -> Option<usize> {
    // If `value` is anywhere, it is in `low..high`. Each turn rules out `middle`
    // along with one side, so the range always shrinks.
    let (mut low, mut high) = (0, sorted.len());
    while low < high {
        let middle = low + (high - low) / 2;
        match sorted[middle].cmp(value) {
            Ordering::Less => low = middle + 1,
            Ordering::Equal => return Some(middle),
            Ordering::Greater => high = middle,
        }
    }
    None
}
