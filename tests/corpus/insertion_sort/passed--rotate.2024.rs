// Looks back for the place, then rotates the element into it.
pub fn insertion_sort<T: Ord>(items: &mut [T]) {
    for end in 1..items.len() {
        let place = items[..end].iter().rposition(|x| *x <= items[end]).map_or(0, |p| p + 1);
        items[place..=end].rotate_right(1);
    }
}
