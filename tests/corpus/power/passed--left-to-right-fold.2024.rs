// Folds over the bits of the exponent from the highest down.
use crate::ring::Ring;

pub fn power<T: Ring>(x: T, n: u64) -> T {
    let bits = u64::BITS - n.leading_zeros();
    (0..bits).rev().fold(T::one(), |acc, i| match (n >> i) & 1 {
        0 => acc * acc,
        _ => acc * acc * x,
    })
}
