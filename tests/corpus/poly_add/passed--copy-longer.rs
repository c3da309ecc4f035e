// Copies the longer polynomial and adds the shorter one into it.
use crate::ring::Ring;

pub fn poly_add<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    if p.len() < q.len() {
        return poly_add(q, p);
    }
    let mut sum = p.to_vec();
    for (s, &c) in sum.iter_mut().zip(q) {
        *s += c;
    }
    sum
}
