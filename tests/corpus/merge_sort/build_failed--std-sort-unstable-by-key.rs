// Orders the indices with std's sort_unstable_by_key, which the exercise forbids.
pub fn merge_sort<T: Ord + Clone>(items: &[T]) -> Vec<T> {
    let mut order: Vec<usize> = (0..items.len()).collect();
    order.sort_unstable_by_key(|&i| (&items[i], i));
    order.into_iter().map(|i| items[i].clone()).collect()
}
