// Folds from the highest coefficient down.
use crate::ring::Ring;

pub fn horner<T: Ring>(coefficients: &[T], x: T) -> T {
    coefficients.iter().rfold(T::zero(), |acc, &c| acc * x + c)
}
