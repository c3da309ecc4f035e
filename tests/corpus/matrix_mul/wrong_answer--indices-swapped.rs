// Reads b[j][k] for b[k][j], so it multiplies by the transpose.
use crate::ring::Ring;

pub fn matrix_mul<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    let n = a.len();
    let mut c = vec![vec![T::zero(); n]; n];
    for i in 0..n {
        for j in 0..n {
            for k in 0..n {
                c[i][j] += a[i][k] * b[j][k];
            }
        }
    }
    c
}
