pub fn quicksort(items: &mut [i64]) {
    let _ = items;
    todo!()
}
