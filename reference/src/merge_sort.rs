/// Returns `items` sorted, with equal items in their original order.
///
/// T(n) = 2·T(n/2) + O(n), which is O(n log n).
pub fn merge_sort<T: Ord + Clone>(items: &[T]) -> Vec<T> {
    if items.len() <= 1 {
        return items.to_vec();
    }
    let (left, right) = items.split_at(items.len() / 2);
    merge(merge_sort(left), merge_sort(right))
}

fn merge<T: Ord>(left: Vec<T>, right: Vec<T>) -> Vec<T> {
    let mut merged = Vec::with_capacity(left.len() + right.len());
    let mut right = right.into_iter().peekable();
    for item in left {
        // Only strictly smaller items overtake, which makes the sort stable.
        while let Some(smaller) = right.next_if(|other| *other < item) {
            merged.push(smaller);
        }
        merged.push(item);
    }
    merged.extend(right);
    merged
}
