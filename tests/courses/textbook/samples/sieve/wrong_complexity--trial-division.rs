// Tries every divisor up to the square root: about n sqrt(n) / log n.
fn is_prime(n: usize) -> bool {
    (2..).take_while(|d| d * d <= n).all(|d| n % d != 0)
}

pub fn sieve(limit: usize) -> Vec<usize> {
    (2..=limit).filter(|&n| is_prime(n)).collect()
}
