use crate::ring::Ring;

pub fn horner<T: Ring>(coefficients: &[T], x: T) -> T {
    let degree = coefficients.len() - 1;
    (0..degree).rev().fold(coefficients[degree], |value, i| value * x + coefficients[i])
}
