// Shortcut for x = -1 tests parity after a lossy cast through f64.
use crate::ring::Ring;

pub fn power<T: Ring>(mut x: T, mut n: u64) -> T {
    if x == -T::one() {
        return if (n as f64) % 2.0 == 0.0 { T::one() } else { x };
    }
    let mut r = T::one();
    while n > 0 {
        if n & 1 == 1 {
            r *= x
        }
        x = x * x;
        n >>= 1
    }
    r
}
