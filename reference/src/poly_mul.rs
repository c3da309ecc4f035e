use crate::ring::Ring;

/// Multiplies two polynomials, with one multiplication and one addition for each
/// pair of coefficients: O(n^2).
pub fn poly_mul<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    if p.is_empty() || q.is_empty() {
        return Vec::new();
    }
    let mut product = vec![T::zero(); p.len() + q.len() - 1];
    for (i, &x) in p.iter().enumerate() {
        for (j, &y) in q.iter().enumerate() {
            // X^i · X^j = X^(i + j)
            product[i + j] += x * y;
        }
    }
    product
}
