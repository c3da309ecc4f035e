// Drains 64 coefficients at a time from the front of a Vec: quadratic copying.
use crate::ring::Ring;

pub fn horner<T: Ring>(c: &[T], x: T) -> T {
    let mut v: Vec<T> = c.iter().rev().copied().collect();
    let mut r = T::zero();
    while !v.is_empty() {
        let k = v.len().min(64);
        for a in v.drain(..k) {
            r = r * x + a
        }
    }
    r
}
