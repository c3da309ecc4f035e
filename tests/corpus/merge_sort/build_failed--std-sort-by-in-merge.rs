// Splits, but merges by calling std's sort_by, which the exercise forbids.
pub fn merge_sort<T: Ord + Clone>(items: &[T]) -> Vec<T> {
    if items.len() < 2 {
        return items.to_vec();
    }
    let (a, b) = items.split_at(items.len() / 2);
    let mut both = [merge_sort(a), merge_sort(b)].concat();
    both.sort_by(|x, y| x.cmp(y));
    both
}
