// Jumps by blocks of sqrt(n), then scans one block: square root, not logarithmic.
fn jump<T>(items: &[T], before: impl Fn(&T) -> bool) -> usize {
    let block = ((items.len() as f64).sqrt() as usize).max(1);
    let mut i = 0;
    while i + block <= items.len() && before(&items[i + block - 1]) {
        i += block;
    }
    while i < items.len() && before(&items[i]) {
        i += 1;
    }
    i
}

pub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {
    jump(sorted, |x| x <= value) - jump(sorted, |x| x < value)
}
