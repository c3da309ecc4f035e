use crate::ring::Ring;

/// Computes x^n by repeated squaring, in at most 2·log2(n) multiplications.
pub fn power<T: Ring>(x: T, n: u64) -> T {
    match n {
        0 => T::one(),
        1 => x,
        _ => {
            // Computed once and used twice: two calls would make the cost O(n).
            let half = power(x, n / 2);
            let square = half * half;
            if n % 2 == 1 {
                square * x
            } else {
                square
            }
        }
    }
}
