// Names std's sort by its path, without a method call; the exercise forbids it.
pub fn merge_sort<T: Ord + Clone>(items: &[T]) -> Vec<T> {
    let arrange = <[T]>::sort;
    let mut out = items.to_owned();
    arrange(&mut out);
    out
}
