use crate::ring::Ring;

/// Adds two polynomials, in O(n).
pub fn poly_add<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    // `zip` stops with the shorter one, so start from a copy of the longer.
    let (longer, shorter) = if p.len() >= q.len() { (p, q) } else { (q, p) };
    let mut sum = longer.to_vec();
    for (coefficient, &term) in sum.iter_mut().zip(shorter) {
        *coefficient += term;
    }
    sum
}
