// Sorts by comparisons, then drops equal neighbours: n log n.
pub fn hashing(values: &[u64]) -> usize {
    let mut copy = values.to_vec();
    copy.sort_unstable();
    copy.dedup();
    copy.len()
}
