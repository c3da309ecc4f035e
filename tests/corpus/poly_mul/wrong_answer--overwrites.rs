// Assigns each term instead of adding it.
use crate::ring::Ring;

pub fn poly_mul<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    if p.is_empty() || q.is_empty() {
        return vec![];
    }
    let mut prod = vec![T::zero(); p.len() + q.len() - 1];
    for i in 0..p.len() {
        for j in 0..q.len() {
            prod[i + j] = p[i] * q[j];
        }
    }
    prod
}
