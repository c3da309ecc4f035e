// Winograd's variant with one product computed at both of its uses: eight products, so cubic.
use crate::ring::Ring;

fn pointwise<T: Ring>(x: &[Vec<T>], y: &[Vec<T>], op: fn(T, T) -> T) -> Vec<Vec<T>> {
    let mut z = x.to_vec();
    for i in 0..x.len() {
        for j in 0..x.len() {
            z[i][j] = op(x[i][j], y[i][j]);
        }
    }
    z
}

fn part<T: Ring>(x: &[Vec<T>], r: usize, c: usize, len: usize) -> Vec<Vec<T>> {
    x[r..r + len]
        .iter()
        .map(|row| row[c..c + len].to_vec())
        .collect()
}

pub fn strassen<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    let n = a.len();
    let cell = |i: usize, j: usize| -> T { (0..n).map(|k| a[i][k] * b[k][j]).sum() };
    if n <= 16 {
        return (0..n)
            .map(|i| (0..n).map(|j| cell(i, j)).collect())
            .collect();
    }
    let plus = |x: &[Vec<T>], y: &[Vec<T>]| pointwise(x, y, |u, v| u + v);
    let minus = |x: &[Vec<T>], y: &[Vec<T>]| pointwise(x, y, |u, v| u - v);
    let m = n / 2;
    let (a11, a12) = (part(a, 0, 0, m), part(a, 0, m, m));
    let (a21, a22) = (part(a, m, 0, m), part(a, m, m, m));
    let (b11, b12) = (part(b, 0, 0, m), part(b, 0, m, m));
    let (b21, b22) = (part(b, m, 0, m), part(b, m, m, m));
    let s1 = plus(&a21, &a22);
    let s2 = minus(&s1, &a11);
    let t1 = minus(&b12, &b11);
    let t2 = minus(&b22, &t1);
    let p1 = strassen(&a11, &b11);
    let u2 = plus(&p1, &strassen(&s2, &t2));
    let u3 = plus(&u2, &strassen(&minus(&a11, &a21), &minus(&b22, &b12)));
    let c11 = plus(&p1, &strassen(&a12, &b21));
    let c12 = plus(
        &plus(&u2, &strassen(&s1, &t1)),
        &strassen(&minus(&a12, &s2), &b22),
    );
    let c21 = minus(&u3, &strassen(&a22, &minus(&t2, &b21)));
    let c22 = plus(&u3, &strassen(&s1, &t1));
    let mut c = vec![vec![T::zero(); n]; n];
    for i in 0..m {
        c[i][..m].copy_from_slice(&c11[i]);
        c[i][m..2 * m].copy_from_slice(&c12[i]);
        c[m + i][..m].copy_from_slice(&c21[i]);
        c[m + i][m..2 * m].copy_from_slice(&c22[i]);
    }
    if n % 2 == 1 {
        let last = n - 1;
        for i in 0..last {
            for j in 0..last {
                c[i][j] += a[i][last] * b[last][j];
            }
        }
        for i in 0..n {
            c[i][last] = cell(i, last);
            c[last][i] = cell(last, i);
        }
    }
    c
}
