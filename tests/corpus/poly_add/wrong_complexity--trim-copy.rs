// Trims high zeros by copying the vector each time: quadratic when terms cancel.
use crate::ring::Ring;

pub fn poly_add<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let mut r: Vec<T> = (0..p.len().max(q.len()))
        .map(|i| p.get(i).copied().unwrap_or_default() + q.get(i).copied().unwrap_or_default())
        .collect();
    while r.last() == Some(&T::zero()) {
        r = r[..r.len() - 1].to_vec()
    }
    r
}
