// Each prime filters all the numbers that are left: about (n / log n)^2.
pub fn sieve(limit: usize) -> Vec<usize> {
    let mut left: Vec<usize> = (2..=limit).rev().collect();
    let mut primes = Vec::new();
    while let Some(p) = left.pop() {
        primes.push(p);
        left.retain(|n| n % p != 0);
    }
    primes
}
