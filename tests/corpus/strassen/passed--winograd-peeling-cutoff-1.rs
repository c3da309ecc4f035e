// Winograd's variant down to 1 x 1, peeling at every odd size on the way.
use crate::ring::Ring;

fn elementwise<T: Ring>(x: &[Vec<T>], y: &[Vec<T>], op: fn(T, T) -> T) -> Vec<Vec<T>> {
    let mut z = x.to_vec();
    for i in 0..x.len() {
        for j in 0..x.len() {
            z[i][j] = op(x[i][j], y[i][j]);
        }
    }
    z
}

fn submatrix<T: Ring>(x: &[Vec<T>], r: usize, c: usize, len: usize) -> Vec<Vec<T>> {
    x[r..r + len]
        .iter()
        .map(|row| row[c..c + len].to_vec())
        .collect()
}

pub fn strassen<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    let n = a.len();
    let dot = |i: usize, j: usize| -> T { (0..n).map(|k| a[i][k] * b[k][j]).sum() };
    if n <= 1 {
        return (0..n)
            .map(|i| (0..n).map(|j| dot(i, j)).collect())
            .collect();
    }
    let add = |x: &[Vec<T>], y: &[Vec<T>]| elementwise(x, y, |u, v| u + v);
    let sub = |x: &[Vec<T>], y: &[Vec<T>]| elementwise(x, y, |u, v| u - v);
    let half = n / 2;
    let (a11, a12) = (submatrix(a, 0, 0, half), submatrix(a, 0, half, half));
    let (a21, a22) = (submatrix(a, half, 0, half), submatrix(a, half, half, half));
    let (b11, b12) = (submatrix(b, 0, 0, half), submatrix(b, 0, half, half));
    let (b21, b22) = (submatrix(b, half, 0, half), submatrix(b, half, half, half));
    let s1 = add(&a21, &a22);
    let s2 = sub(&s1, &a11);
    let t1 = sub(&b12, &b11);
    let t2 = sub(&b22, &t1);
    let p1 = strassen(&a11, &b11);
    let p5 = strassen(&s1, &t1);
    let u2 = add(&p1, &strassen(&s2, &t2));
    let u3 = add(&u2, &strassen(&sub(&a11, &a21), &sub(&b22, &b12)));
    let c11 = add(&p1, &strassen(&a12, &b21));
    let c12 = add(&add(&u2, &p5), &strassen(&sub(&a12, &s2), &b22));
    let c21 = sub(&u3, &strassen(&a22, &sub(&t2, &b21)));
    let c22 = add(&u3, &p5);
    let mut c = vec![vec![T::zero(); n]; n];
    for i in 0..half {
        c[i][..half].copy_from_slice(&c11[i]);
        c[i][half..2 * half].copy_from_slice(&c12[i]);
        c[half + i][..half].copy_from_slice(&c21[i]);
        c[half + i][half..2 * half].copy_from_slice(&c22[i]);
    }
    if n % 2 == 1 {
        let last = n - 1;
        for i in 0..last {
            for j in 0..last {
                c[i][j] += a[i][last] * b[last][j];
            }
        }
        for i in 0..n {
            c[i][last] = dot(i, last);
            c[last][i] = dot(last, i);
        }
    }
    c
}
