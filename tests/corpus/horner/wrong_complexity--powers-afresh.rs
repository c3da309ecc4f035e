// Computes each power from scratch: quadratic.
use crate::ring::Ring;

pub fn horner<T: Ring>(coefficients: &[T], x: T) -> T {
    let mut s = T::zero();
    for i in 0..coefficients.len() {
        let mut term = coefficients[i];
        for _ in 0..i {
            term = term * x;
        }
        s = s + term;
    }
    s
}
