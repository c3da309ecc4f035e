// Calls insert(0) k times: k(n + k) moves.
use crate::ring::Ring;

pub fn poly_shift<T: Ring>(p: &[T], k: usize) -> Vec<T> {
    let mut v = p.to_vec();
    for _ in 0..k {
        v.insert(0, T::zero());
    }
    v
}
