// writeln! on stderr of n at each round.
use crate::ring::Ring;

use std::io::Write;
pub fn power<T: Ring>(mut x: T, mut n: u64) -> T {
    let mut r = T::one();
    while n > 0 {
        writeln!(std::io::stderr(), "n = {n} ({n:b})").unwrap();
        if n & 1 == 1 {
            r *= x
        }
        x = x * x;
        n /= 2
    }
    r
}
