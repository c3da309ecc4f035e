// six levels then naive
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
    if n <= 1 || depth == 6 {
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
    let s1 = add(&a21, &a22);
    let s2 = sub(&s1, &a11);
    let t1 = sub(&b12, &b11);
    let t2 = sub(&b22, &t1);
    let p1 = rec(&a11, &b11, depth + 1);
    let p5 = rec(&s1, &t1, depth + 1);
    let u2 = add(&p1, &rec(&s2, &t2, depth + 1));
    let u3 = add(&u2, &rec(&sub(&a11, &a21), &sub(&b22, &b12), depth + 1));
    let c = [
        add(&p1, &rec(&a12, &b21, depth + 1)),
        add(&add(&u2, &p5), &rec(&sub(&a12, &s2), &b22, depth + 1)),
        sub(&u3, &rec(&a22, &sub(&t2, &b21), depth + 1)),
        add(&u3, &p5),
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
