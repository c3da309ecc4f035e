// Horner's rule on polynomials: shifts by one with insert(0) and adds a row, still quadratic overall.
use crate::ring::Ring;

pub fn poly_mul<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    p.iter().rev().fold(vec![T::zero(); q.len()], |mut acc, &a| {
        acc.insert(0, T::zero());
        acc.iter_mut().zip(q).for_each(|(t, &b)| *t += a * b);
        acc
    })
}
