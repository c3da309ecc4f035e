// Composites cross out their multiples too: the harmonic sum, so n log n.
pub fn sieve(limit: usize) -> Vec<usize> {
    let mut prime = vec![true; limit + 1];
    for i in 2..=limit {
        for j in (2 * i..=limit).step_by(i) {
            prime[j] = false;
        }
    }
    (2..=limit).filter(|&i| prime[i]).collect()
}
