// Multiplies by x, n times: linear.
use crate::ring::Ring;

pub fn power<T: Ring>(x: T, n: u64) -> T {
    let mut p = T::one();
    for _ in 0..n {
        p *= x;
    }
    p
}
