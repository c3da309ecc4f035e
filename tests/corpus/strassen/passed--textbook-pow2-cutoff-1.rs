// Nested vectors, padded to a power of two, recursing down to 1 x 1.
use crate::ring::Ring;

type Matrix<T> = Vec<Vec<T>>;

fn add<T: Ring>(a: &Matrix<T>, b: &Matrix<T>) -> Matrix<T> {
    a.iter()
        .zip(b)
        .map(|(r, s)| r.iter().zip(s).map(|(&x, &y)| x + y).collect())
        .collect()
}

fn sub<T: Ring>(a: &Matrix<T>, b: &Matrix<T>) -> Matrix<T> {
    a.iter()
        .zip(b)
        .map(|(r, s)| r.iter().zip(s).map(|(&x, &y)| x - y).collect())
        .collect()
}

/// The size x size block at (top, left), with zeros outside the matrix.
fn block<T: Ring>(m: &[Vec<T>], top: usize, left: usize, size: usize) -> Matrix<T> {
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

fn multiply<T: Ring>(a: &Matrix<T>, b: &Matrix<T>) -> Matrix<T> {
    let n = a.len();
    if n == 1 {
        return vec![vec![a[0][0] * b[0][0]]];
    }
    let h = n / 2;
    let corners = [(0, 0), (0, h), (h, 0), (h, h)];
    let [a11, a12, a21, a22] = corners.map(|(i, j)| block(a, i, j, h));
    let [b11, b12, b21, b22] = corners.map(|(i, j)| block(b, i, j, h));
    let m1 = multiply(&add(&a11, &a22), &add(&b11, &b22));
    let m2 = multiply(&add(&a21, &a22), &b11);
    let m3 = multiply(&a11, &sub(&b12, &b22));
    let m4 = multiply(&a22, &sub(&b21, &b11));
    let m5 = multiply(&add(&a11, &a12), &b22);
    let m6 = multiply(&sub(&a21, &a11), &add(&b11, &b12));
    let m7 = multiply(&sub(&a12, &a22), &add(&b21, &b22));
    let c11 = add(&sub(&add(&m1, &m4), &m5), &m7);
    let c12 = add(&m3, &m5);
    let c21 = add(&m2, &m4);
    let c22 = add(&add(&sub(&m1, &m2), &m3), &m6);
    let left = c11.into_iter().chain(c21);
    let right = c12.into_iter().chain(c22);
    left.zip(right).map(|(l, r)| [l, r].concat()).collect()
}

pub fn strassen<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    let size = a.len().next_power_of_two();
    let c = multiply(&block(a, 0, 0, size), &block(b, 0, 0, size));
    block(&c, 0, 0, a.len())
}
