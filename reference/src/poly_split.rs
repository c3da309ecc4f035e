use crate::ring::Ring;

/// Splits P into (A, B), with P = X^k·A + B and deg B < k, in O(n).
pub fn poly_split<T: Ring>(p: &[T], k: usize) -> (Vec<T>, Vec<T>) {
    // When k is beyond the degree, B is all of P and A is zero.
    let (low, high) = p.split_at(k.min(p.len()));
    (high.to_vec(), low.to_vec())
}
