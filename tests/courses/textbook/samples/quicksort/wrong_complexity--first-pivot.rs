// Takes the first item as the pivot: sorted input loses one item a level, so n^2.
pub fn quicksort(items: &mut [i64]) {
    if items.len() < 2 {
        return;
    }
    let pivot = items[0];
    let mut end = 0;
    for i in 1..items.len() {
        if items[i] < pivot {
            end += 1;
            items.swap(i, end);
        }
    }
    items.swap(0, end);
    quicksort(&mut items[..end]);
    quicksort(&mut items[end + 1..]);
}
