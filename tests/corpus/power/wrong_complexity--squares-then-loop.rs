// Squares up to the largest power of two, then finishes one factor at a time: fast only at 2^k.
use crate::ring::Ring;

pub fn power<T: Ring>(x: T, n: u64) -> T {
    if n == 0 {
        return T::one();
    }
    let mut done = 1;
    let mut y = x;
    while done <= n / 2 {
        y = y * y;
        done *= 2;
    }
    while done < n {
        y = y * x;
        done += 1;
    }
    y
}
