// Computes the half power twice instead of keeping it: linear.
use crate::ring::Ring;

pub fn power<T: Ring>(x: T, n: u64) -> T {
    match n {
        0 => T::one(),
        1 => x,
        _ if n % 2 == 0 => power(x, n / 2) * power(x, n / 2),
        _ => x * power(x, n / 2) * power(x, n / 2),
    }
}
