use crate::ring::Ring;

/// Adds two matrices of the same shape, with one addition per entry.
pub fn matrix_add<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    a.iter().zip(b).map(|(xs, ys)| xs.iter().zip(ys).map(|(&x, &y)| x + y).collect()).collect()
}
