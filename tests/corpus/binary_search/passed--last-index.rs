// Returns the last index that holds the value.
pub fn binary_search<T: Ord>(sorted: &[T], value: &T) -> Option<usize> {
    if sorted.is_empty() {
        return None;
    }
    let mut g = 0;
    let mut d = sorted.len();
    while d - g > 1 {
        let m = (g + d) / 2;
        if sorted[m] <= *value {
            g = m;
        } else {
            d = m;
        }
    }
    if sorted[g] == *value {
        Some(g)
    } else {
        None
    }
}
