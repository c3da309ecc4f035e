// Clones the row for each entry.
use crate::ring::Ring;

pub fn matrix_add<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    (0..a.len())
        .map(|i| {
            (0..a[i].len())
                .map(|j| {
                    let r = a[i].clone();
                    r[j] + b[i][j]
                })
                .collect()
        })
        .collect()
}
