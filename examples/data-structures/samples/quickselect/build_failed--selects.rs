pub fn quickselect<T: Ord + Clone>(items: &[T], k: usize) -> T {
    items.to_vec().select_nth_unstable(k).1.clone()
}
