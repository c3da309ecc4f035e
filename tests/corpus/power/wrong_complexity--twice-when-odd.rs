// Keeps the half power for even exponents only: linear on exponents of all ones.
use crate::ring::Ring;

pub fn power<T: Ring>(x: T, n: u64) -> T {
    if n < 2 {
        return if n == 0 { T::one() } else { x };
    }
    if n & 1 == 0 {
        let y = power(x, n >> 1);
        return y * y;
    }
    power(x, n >> 1) * power(x, n >> 1) * x
}
