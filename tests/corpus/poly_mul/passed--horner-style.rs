// Multiplies by Horner with insert(0).
use crate::ring::Ring;

pub fn poly_mul<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let mut r = vec![T::zero(); q.len()];
    for &c in p.iter().rev() {
        r.insert(0, T::zero());
        r = r
            .iter()
            .enumerate()
            .map(|(i, &x)| x + q.get(i).map_or(T::zero(), |&y| y * c))
            .collect()
    }
    r
}
