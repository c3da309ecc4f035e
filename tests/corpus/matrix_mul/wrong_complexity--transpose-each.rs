// Transposes b for every entry.
use crate::ring::Ring;

pub fn matrix_mul<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    let n = a.len();
    (0..n)
        .map(|i| {
            (0..n)
                .map(|j| {
                    let t: Vec<Vec<T>> = (0..n).map(|c| b.iter().map(|r| r[c]).collect()).collect();
                    (0..n).map(|k| a[i][k] * t[j][k]).sum()
                })
                .collect()
        })
        .collect()
}
