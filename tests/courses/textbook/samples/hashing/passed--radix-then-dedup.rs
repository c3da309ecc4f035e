// No hashing: eight byte-wise radix passes, then equal neighbours are dropped.
pub fn hashing(values: &[u64]) -> usize {
    let mut keys = values.to_vec();
    for shift in (0..64).step_by(8) {
        let mut bins: Vec<Vec<u64>> = vec![Vec::new(); 256];
        for key in keys {
            bins[(key >> shift) as usize & 255].push(key);
        }
        keys = bins.concat();
    }
    keys.dedup();
    keys.len()
}
