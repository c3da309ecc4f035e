// The inner loop stops at index 1, so the first element never moves.
pub fn insertion_sort<T: Ord>(items: &mut [T]) {
    for next in 1..items.len() {
        let mut pos = next;
        while pos > 1 && items[pos - 1] > items[pos] {
            items.swap(pos - 1, pos);
            pos -= 1;
        }
    }
}
