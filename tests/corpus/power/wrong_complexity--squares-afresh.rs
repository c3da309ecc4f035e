// Computes x^(2^i) from scratch for each set bit: log squared.
use crate::ring::Ring;

pub fn power<T: Ring>(x: T, n: u64) -> T {
    let mut total = T::one();
    for bit in (0..64).filter(|b| n >> b & 1 == 1) {
        let mut factor = x;
        for _ in 0..bit {
            factor *= factor;
        }
        total *= factor;
    }
    total
}
