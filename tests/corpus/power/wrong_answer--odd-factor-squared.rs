// Squares the base before using the low bit, so it returns x^(2n).
use crate::ring::Ring;

pub fn power<T: Ring>(mut x: T, mut n: u64) -> T {
    let mut out = T::one();
    while n != 0 {
        x = x * x;
        if n % 2 != 0 {
            out = out * x;
        }
        n /= 2;
    }
    out
}
