pub fn union_find(count: usize, ops: &[(bool, usize, usize)]) -> Vec<bool> {
    let _ = (count, ops);
    todo!()
}
