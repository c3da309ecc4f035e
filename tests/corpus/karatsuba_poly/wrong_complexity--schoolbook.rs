// Every coefficient times every coefficient: quadratic.
use crate::ring::Ring;

pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let mut result = vec![T::zero(); (p.len() + q.len()).saturating_sub(1)];
    for (i, &a) in p.iter().enumerate() {
        for (j, &b) in q.iter().enumerate() {
            result[i + j] += a * b;
        }
    }
    result
}
