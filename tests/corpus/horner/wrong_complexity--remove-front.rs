// Reverses the coefficients and takes them with remove(0): quadratic moving.
use crate::ring::Ring;

pub fn horner<T: Ring>(coefficients: &[T], x: T) -> T {
    let mut todo: Vec<T> = coefficients.iter().rev().cloned().collect();
    let mut value = T::zero();
    while !todo.is_empty() {
        value = value * x + todo.remove(0);
    }
    value
}
