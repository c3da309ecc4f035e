pub fn hashing(values: &[u64]) -> usize {
    let _ = values;
    todo!()
}
