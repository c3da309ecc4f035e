/// Counts the occurrences of `value` in `sorted`, in O(log n).
///
/// Equal items sit side by side, so it is enough to find where their run starts
/// and ends. Walking along the run would take O(n) when all items are equal.
pub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {
    let start = prefix_len(sorted, |item| item < value);
    let end = prefix_len(sorted, |item| item <= value);
    end - start
}

/// Counts the items that pass `test`, given that they come before all the others.
fn prefix_len<T>(items: &[T], test: impl Fn(&T) -> bool) -> usize {
    // Everything before `low` passes, and everything from `high` on fails.
    let (mut low, mut high) = (0, items.len());
    while low < high {
        let middle = low + (high - low) / 2;
        if test(&items[middle]) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    low
}
