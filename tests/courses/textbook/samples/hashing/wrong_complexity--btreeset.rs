// Inserts into a BTreeSet: each insertion costs log n, so n log n.
use std::collections::BTreeSet;

pub fn hashing(values: &[u64]) -> usize {
    let mut seen = BTreeSet::new();
    for &value in values {
        seen.insert(value);
    }
    seen.len()
}
