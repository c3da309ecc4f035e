// Mask doubles past 2^63.
use crate::ring::Ring;

pub fn power<T: Ring>(mut x: T, n: u64) -> T {
    let mut r = T::one();
    let mut m = 1u64;
    while m <= n {
        if n & m != 0 {
            r *= x
        }
        x = x * x;
        m *= 2
    }
    r
}
