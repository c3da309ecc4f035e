// Stops at the first run of four zero coefficients, taking it for padding.
use crate::ring::Ring;

pub fn horner<T: Ring>(c: &[T], x: T) -> T {
    let e = c
        .windows(4)
        .position(|w| w.iter().all(|a| *a == T::zero()))
        .unwrap_or(c.len());
    c[..e].iter().rev().fold(T::zero(), |r, &a| r * x + a)
}
