// Tallies the values in a std HashMap that grows as it goes.
use std::collections::HashMap;

pub fn hashing(values: &[u64]) -> usize {
    let mut tally: HashMap<u64, u32> = HashMap::new();
    for &value in values {
        *tally.entry(value).or_default() += 1;
    }
    tally.keys().count()
}
