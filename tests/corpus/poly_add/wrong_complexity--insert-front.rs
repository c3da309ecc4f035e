// Builds the sum from the top with insert(0): quadratic moving.
use crate::ring::Ring;

pub fn poly_add<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let mut r = Vec::new();
    for i in (0..p.len().max(q.len())).rev() {
        let a = if i < p.len() { p[i] } else { T::zero() };
        let b = if i < q.len() { q[i] } else { T::zero() };
        r.insert(0, a + b);
    }
    r
}
