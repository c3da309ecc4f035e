// Takes coefficients two at a time and loses the constant term when their number is odd.
use crate::ring::Ring;

pub fn horner<T: Ring>(coefficients: &[T], x: T) -> T {
    coefficients
        .rchunks_exact(2)
        .fold(T::zero(), |acc, pair| (acc * x + pair[1]) * x + pair[0])
}
