// Strassen with a cutoff, but for four levels at most.
use crate::ring::Ring;

type M<T> = Vec<Vec<T>>;
fn add<T: Ring>(a: &M<T>, b: &M<T>) -> M<T> {
    a.iter()
        .zip(b)
        .map(|(r, s)| r.iter().zip(s).map(|(&x, &y)| x + y).collect())
        .collect()
}
fn sub<T: Ring>(a: &M<T>, b: &M<T>) -> M<T> {
    a.iter()
        .zip(b)
        .map(|(r, s)| r.iter().zip(s).map(|(&x, &y)| x - y).collect())
        .collect()
}
fn block<T: Ring>(a: &[Vec<T>], r: usize, c: usize, h: usize) -> M<T> {
    let mut m = vec![vec![T::zero(); h]; h];
    for i in 0..h {
        for j in 0..h {
            if r + i < a.len() && c + j < a.len() {
                m[i][j] = a[r + i][c + j];
            }
        }
    }
    m
}
fn rec<T: Ring>(a: &[Vec<T>], b: &[Vec<T>], depth: u32) -> M<T> {
    let n = a.len();
    if n <= 16 || depth == 4 {
        let mut r = vec![vec![T::zero(); n]; n];
        for i in 0..n {
            for j in 0..n {
                for k in 0..n {
                    r[i][j] += a[i][k] * b[k][j];
                }
            }
        }
        return r;
    }
    let h = (n + 1) / 2;
    let [a11, a12, a21, a22] = [(0, 0), (0, h), (h, 0), (h, h)].map(|(r, c)| block(a, r, c, h));
    let [b11, b12, b21, b22] = [(0, 0), (0, h), (h, 0), (h, h)].map(|(r, c)| block(b, r, c, h));
    let m1 = rec(&add(&a11, &a22), &add(&b11, &b22), depth + 1);
    let m2 = rec(&add(&a21, &a22), &b11, depth + 1);
    let m3 = rec(&a11, &sub(&b12, &b22), depth + 1);
    let m4 = rec(&a22, &sub(&b21, &b11), depth + 1);
    let m5 = rec(&add(&a11, &a12), &b22, depth + 1);
    let m6 = rec(&sub(&a21, &a11), &add(&b11, &b12), depth + 1);
    let m7 = rec(&sub(&a12, &a22), &add(&b21, &b22), depth + 1);
    let c = [
        add(&sub(&add(&m1, &m4), &m5), &m7),
        add(&m3, &m5),
        add(&m2, &m4),
        add(&add(&sub(&m1, &m2), &m3), &m6),
    ];
    let mut r = vec![vec![T::zero(); n]; n];
    for i in 0..n {
        for j in 0..n {
            r[i][j] = c[i / h * 2 + j / h][i % h][j % h];
        }
    }
    r
}
pub fn strassen<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> M<T> {
    rec(a, b, 0)
}
