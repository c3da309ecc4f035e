pub fn heap<T: Ord + Clone>(ops: &[Option<T>]) -> Vec<T> {
    let _ = ops;
    todo!()
}
