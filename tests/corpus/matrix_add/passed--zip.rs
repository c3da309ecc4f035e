// Zips the rows, then the entries.
use crate::ring::Ring;

pub fn matrix_add<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    a.iter().zip(b).map(|(u, v)| u.iter().zip(v).map(|(x, y)| *x + *y).collect()).collect()
}
