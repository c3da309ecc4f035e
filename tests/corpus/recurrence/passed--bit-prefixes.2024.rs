// Goes through the prefixes of n's bits, shortest first.
pub fn recurrence(n: u64) -> u128 {
    (0..n.ilog2()).rev().fold(1, |f, shift| 3 * f + 5 * u128::from(n >> shift))
}
