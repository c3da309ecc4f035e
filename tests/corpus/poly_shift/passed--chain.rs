// k zeros, then the coefficients.
use crate::ring::Ring;

pub fn poly_shift<T: Ring>(p: &[T], k: usize) -> Vec<T> {
    std::iter::repeat(T::zero()).take(k).chain(p.iter().copied()).collect()
}
