// Segments of sqrt(n) numbers, crossed out by the primes from a recursive call.
pub fn sieve(limit: usize) -> Vec<usize> {
    if limit < 4 {
        return (2..=limit).collect();
    }
    let root = (limit as f64).sqrt() as usize;
    let small = sieve(root);
    let mut primes = small.clone();
    for low in (root + 1..=limit).step_by(root) {
        let high = (low + root).min(limit + 1);
        let mut alive = vec![true; high - low];
        for &p in &small {
            for m in (low.next_multiple_of(p)..high).step_by(p) {
                alive[m - low] = false;
            }
        }
        primes.extend((low..high).zip(alive).filter_map(|(n, keep)| keep.then_some(n)));
    }
    primes
}
