pub fn quickselect<T: Ord + Clone>(items: &[T], k: usize) -> T {
    let _ = (items, k);
    todo!()
}
