// The inner loop always runs to the front: quadratic on sorted input.
pub fn insertion_sort<T: Ord>(items: &mut [T]) {
    for i in 0..items.len() {
        for j in (0..i).rev() {
            if items[j + 1] < items[j] {
                items.swap(j, j + 1);
            }
        }
    }
}
