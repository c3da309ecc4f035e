// Goes through every pair of indices for each degree of the result: cubic.
use crate::ring::Ring;

pub fn poly_mul<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let mut out = Vec::new();
    for degree in 0..p.len() + q.len() {
        let mut c = T::zero();
        for (i, &a) in p.iter().enumerate() {
            for (j, &b) in q.iter().enumerate() {
                if i + j == degree {
                    c += a * b;
                }
            }
        }
        out.push(c);
    }
    out
}
