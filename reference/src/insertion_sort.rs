/// Sorts `items` in place: O(n^2) at worst, and O(n) if they are already sorted.
pub fn insertion_sort<T: Ord>(items: &mut [T]) {
    for next in 1..items.len() {
        // `items[..next]` is sorted. Searching it from the right means that an
        // item already in its place costs a single comparison.
        let mut i = next;
        while i > 0 && items[i - 1] > items[i] {
            items.swap(i - 1, i);
            i -= 1;
        }
    }
}
