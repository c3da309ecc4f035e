// Right: it lifts the item out and slides the others up, for which it adds `Copy` and takes a `Vec`.
pub fn insertion_sort<T: Ord + Copy + std::fmt::Debug>(items: &mut Vec<T>) {
    for end in 1..items.len() {
        let lifted = items[end];
        let mut place = 0;
        for left in (0..end).rev() {
            if items[left] <= lifted {
                place = left + 1;
                break;
            }
            items[left + 1] = items[left];
        }
        items[place] = lifted;
    }
}
