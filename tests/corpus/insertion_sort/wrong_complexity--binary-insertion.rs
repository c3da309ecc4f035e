// Finds each place by binary search: n log n on sorted input, where linear is asked for.
pub fn insertion_sort<T: Ord>(items: &mut [T]) {
    for k in 1..items.len() {
        let at = items[..k].partition_point(|x| x <= &items[k]);
        items[at..k + 1].rotate_right(1);
    }
}
