// The linear sieve: each composite is written once, by its least prime factor.
pub fn sieve(limit: usize) -> Vec<usize> {
    let mut least = vec![0; limit + 1];
    let mut primes = vec![];
    for i in 2..=limit {
        if least[i] == 0 {
            least[i] = i;
            primes.push(i);
        }
        for &p in &primes {
            if p > least[i] || p > limit / i {
                break;
            }
            least[p * i] = p;
        }
    }
    primes
}
