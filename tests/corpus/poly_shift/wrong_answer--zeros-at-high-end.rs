// Puts the zeros at the high end, which leaves the polynomial as it was.
use crate::ring::Ring;

pub fn poly_shift<T: Ring>(p: &[T], k: usize) -> Vec<T> {
    let mut shifted = p.to_vec();
    shifted.resize(p.len() + k, T::zero());
    shifted
}
