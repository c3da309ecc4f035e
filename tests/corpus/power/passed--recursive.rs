// Squares the half power, with one more factor when the exponent is odd.
use crate::ring::Ring;

pub fn power<T: Ring>(x: T, n: u64) -> T {
    if n == 0 {
        return T::one();
    }
    let half = power(x, n / 2);
    if n % 2 == 0 {
        half * half
    } else {
        half * half * x
    }
}
