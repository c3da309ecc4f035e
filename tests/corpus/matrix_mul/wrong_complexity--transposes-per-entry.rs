// Transposes b again for every entry: n^3 multiplications, but n^4 copying.
use crate::ring::Ring;

fn flipped<T: Ring>(m: &[Vec<T>]) -> Vec<Vec<T>> {
    (0..m.len()).map(|j| m.iter().map(|row| row[j]).collect()).collect()
}

fn scalar<T: Ring>(u: &[T], v: &[T]) -> T {
    u.iter().zip(v).map(|(&x, &y)| x * y).sum()
}

pub fn matrix_mul<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    a.iter().map(|row| (0..b.len()).map(|j| scalar(row, &flipped(b)[j])).collect()).collect()
}
