use std::collections::HashSet;

pub fn hashing(values: &[u64]) -> usize {
    values.iter().collect::<HashSet<_>>().len()
}
