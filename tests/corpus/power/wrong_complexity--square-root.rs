// Raises x to about sqrt(n), then that to about sqrt(n): square root, not logarithmic.
use crate::ring::Ring;

fn repeat<T: Ring>(x: T, times: u64) -> T {
    (0..times).map(|_| x).product()
}

pub fn power<T: Ring>(x: T, n: u64) -> T {
    let s = ((n as f64).sqrt() as u64).max(1);
    repeat(repeat(x, s), n / s) * repeat(x, n % s)
}
