// Meant to loop on small exponents, but the test is reversed, so it loops on large ones.
use crate::ring::Ring;

const SMALL: u64 = 16;

pub fn power<T: Ring>(x: T, n: u64) -> T {
    if n == 0 || n > SMALL {
        return (0..n).fold(T::one(), |p, _| p * x);
    }
    let root = power(x, n / 2);
    root * root * if n % 2 == 1 { x } else { T::one() }
}
