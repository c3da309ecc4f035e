// Chaining in 101 buckets that never grow: chains get n / 101 long, so n^2.
const BUCKETS: usize = 101;

pub fn hashing(values: &[u64]) -> usize {
    let mut table: Vec<Vec<u64>> = vec![Vec::new(); BUCKETS];
    for value in values {
        let chain = &mut table[(value % BUCKETS as u64) as usize];
        if !chain.contains(value) {
            chain.push(*value);
        }
    }
    table.iter().map(Vec::len).sum()
}
