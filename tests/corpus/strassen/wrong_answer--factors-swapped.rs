// One of the seven products has its factors swapped: right up to 2 x 2, where blocks commute.
use crate::ring::Ring;

type Matrix<T> = Vec<Vec<T>>;

fn mat_add<T: Ring>(a: &Matrix<T>, b: &Matrix<T>) -> Matrix<T> {
    a.iter()
        .zip(b)
        .map(|(r, s)| r.iter().zip(s).map(|(&x, &y)| x + y).collect())
        .collect()
}

fn mat_sub<T: Ring>(a: &Matrix<T>, b: &Matrix<T>) -> Matrix<T> {
    a.iter()
        .zip(b)
        .map(|(r, s)| r.iter().zip(s).map(|(&x, &y)| x - y).collect())
        .collect()
}

/// The size x size sub_matrix at (top, left), with zeros outside the matrix.
fn sub_matrix<T: Ring>(m: &[Vec<T>], top: usize, left: usize, size: usize) -> Matrix<T> {
    (top..top + size)
        .map(|i| {
            (left..left + size)
                .map(|j| {
                    m.get(i)
                        .and_then(|row| row.get(j))
                        .copied()
                        .unwrap_or_default()
                })
                .collect()
        })
        .collect()
}

fn rec<T: Ring>(a: &Matrix<T>, b: &Matrix<T>) -> Matrix<T> {
    let n = a.len();
    if n == 1 {
        return vec![vec![a[0][0] * b[0][0]]];
    }
    let h = n / 2;
    let corners = [(0, 0), (0, h), (h, 0), (h, h)];
    let [a11, a12, a21, a22] = corners.map(|(i, j)| sub_matrix(a, i, j, h));
    let [b11, b12, b21, b22] = corners.map(|(i, j)| sub_matrix(b, i, j, h));
    let m1 = rec(&mat_add(&a11, &a22), &mat_add(&b11, &b22));
    let m2 = rec(&b11, &mat_add(&a21, &a22));
    let m3 = rec(&a11, &mat_sub(&b12, &b22));
    let m4 = rec(&a22, &mat_sub(&b21, &b11));
    let m5 = rec(&mat_add(&a11, &a12), &b22);
    let m6 = rec(&mat_sub(&a21, &a11), &mat_add(&b11, &b12));
    let m7 = rec(&mat_sub(&a12, &a22), &mat_add(&b21, &b22));
    let c11 = mat_add(&mat_sub(&mat_add(&m1, &m4), &m5), &m7);
    let c12 = mat_add(&m3, &m5);
    let c21 = mat_add(&m2, &m4);
    let c22 = mat_add(&mat_add(&mat_sub(&m1, &m2), &m3), &m6);
    let left = c11.into_iter().chain(c21);
    let right = c12.into_iter().chain(c22);
    left.zip(right).map(|(l, r)| [l, r].concat()).collect()
}

pub fn strassen<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    let size = a.len().next_power_of_two();
    let c = rec(&sub_matrix(a, 0, 0, size), &sub_matrix(b, 0, 0, size));
    sub_matrix(&c, 0, 0, a.len())
}
