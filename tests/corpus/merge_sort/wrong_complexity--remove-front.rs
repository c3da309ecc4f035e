// Merges with remove(0): n log n comparisons, but quadratic moving.
pub fn merge_sort<T: Ord + Clone>(items: &[T]) -> Vec<T> {
    if items.len() < 2 {
        return Vec::from(items);
    }
    let mut l = merge_sort(&items[..items.len() / 2]);
    let mut r = merge_sort(&items[items.len() / 2..]);
    let mut sorted = vec![];
    while !l.is_empty() && !r.is_empty() {
        sorted.push(if r[0] < l[0] { r.remove(0) } else { l.remove(0) });
    }
    sorted.append(&mut l);
    sorted.append(&mut r);
    sorted
}
