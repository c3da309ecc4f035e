// Right: each probe asks for all three relations before it moves, so 6 log n comparisons in all.
fn count_below<T: Ord>(sorted: &[T], value: &T, with_equal: bool) -> usize {
    let mut range = 0..sorted.len();
    while !range.is_empty() {
        let middle = range.start + range.len() / 2;
        let (less, same, more) = (sorted[middle] < *value, sorted[middle] == *value, sorted[middle] > *value);
        if more || (same && !with_equal) {
            range.end = middle;
        } else if less || same {
            range.start = middle + 1;
        }
    }
    range.start
}

pub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {
    count_below(sorted, value, true) - count_below(sorted, value, false)
}
