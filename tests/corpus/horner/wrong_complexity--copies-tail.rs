// Horner's multiplications, but each call copies the tail: quadratic copying.
use crate::ring::Ring;

pub fn horner<T: Ring>(coefficients: &[T], x: T) -> T {
    if coefficients.is_empty() {
        return T::zero();
    }
    let queue = coefficients[1..].to_vec();
    coefficients[0] + x * horner(&queue, x)
}
