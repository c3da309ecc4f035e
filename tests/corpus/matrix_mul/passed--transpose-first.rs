// Transposes b once, then takes dot products.
use crate::ring::Ring;

fn transpose<T: Ring>(m: &[Vec<T>]) -> Vec<Vec<T>> {
    (0..m.len()).map(|j| m.iter().map(|row| row[j]).collect()).collect()
}

fn dot<T: Ring>(u: &[T], v: &[T]) -> T {
    u.iter().zip(v).map(|(&x, &y)| x * y).sum()
}

pub fn matrix_mul<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    let columns = transpose(b);
    a.iter().map(|row| columns.iter().map(|col| dot(row, col)).collect()).collect()
}
