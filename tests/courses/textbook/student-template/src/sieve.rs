pub fn sieve(limit: usize) -> Vec<usize> {
    let _ = limit;
    todo!()
}
