pub fn edit_distance(a: &str, b: &str) -> usize {
    let _ = (a, b);
    todo!()
}
