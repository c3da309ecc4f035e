// An incremental sieve: a HashMap from each coming composite to the primes that reach it.
use std::collections::HashMap;

pub fn sieve(limit: usize) -> Vec<usize> {
    let mut coming: HashMap<usize, Vec<usize>> = HashMap::new();
    let mut primes = Vec::new();
    for n in 2..=limit {
        match coming.remove(&n) {
            Some(factors) => {
                for p in factors {
                    coming.entry(n + p).or_default().push(p);
                }
            }
            None => {
                primes.push(n);
                if n <= limit / n {
                    coming.insert(n * n, vec![n]);
                }
            }
        }
    }
    primes
}
