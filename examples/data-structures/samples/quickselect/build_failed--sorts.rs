pub fn quickselect<T: Ord + Clone>(items: &[T], k: usize) -> T {
    let mut items = items.to_vec();
    items.sort_unstable();
    items.swap_remove(k)
}
