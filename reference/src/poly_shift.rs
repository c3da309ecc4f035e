use crate::ring::Ring;

/// Multiplies `p` by X^k, in O(n + k).
pub fn poly_shift<T: Ring>(p: &[T], k: usize) -> Vec<T> {
    // The zeros go in first. Inserting them one by one at the front would move
    // every coefficient k times.
    let mut shifted = vec![T::zero(); k];
    shifted.extend_from_slice(p);
    shifted
}
