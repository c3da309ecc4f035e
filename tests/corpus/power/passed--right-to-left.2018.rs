// Iterative square and multiply, from the lowest bit up.
use crate::ring::Ring;

pub fn power<T: Ring>(x: T, n: u64) -> T {
    let mut result = T::one();
    let mut base = x;
    let mut e = n;
    while e > 0 {
        if e & 1 == 1 {
            result *= base;
        }
        base *= base;
        e >>= 1;
    }
    result
}
