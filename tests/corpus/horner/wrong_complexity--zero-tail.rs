// Tests whether the whole tail is zero at each step: quadratic on sparse input.
use crate::ring::Ring;

pub fn horner<T: Ring>(c: &[T], x: T) -> T {
    if c.iter().all(|a| *a == T::zero()) {
        return T::zero();
    }
    c[0] + x * horner(&c[1..], x)
}
