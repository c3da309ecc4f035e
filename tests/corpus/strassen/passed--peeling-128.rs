// Winograd's variant with peeling, at the largest cutoff allowed.
use crate::ring::Ring;

fn map2<T: Ring>(x: &[Vec<T>], y: &[Vec<T>], op: fn(T, T) -> T) -> Vec<Vec<T>> {
    let mut z = x.to_vec();
    for i in 0..x.len() {
        for j in 0..x.len() {
            z[i][j] = op(x[i][j], y[i][j]);
        }
    }
    z
}

fn extract<T: Ring>(x: &[Vec<T>], r: usize, c: usize, len: usize) -> Vec<Vec<T>> {
    x[r..r + len]
        .iter()
        .map(|row| row[c..c + len].to_vec())
        .collect()
}

pub fn strassen<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    let n = a.len();
    let row_times_column = |i: usize, j: usize| -> T { (0..n).map(|k| a[i][k] * b[k][j]).sum() };
    if n <= 128 {
        return (0..n)
            .map(|i| (0..n).map(|j| row_times_column(i, j)).collect())
            .collect();
    }
    let plus = |x: &[Vec<T>], y: &[Vec<T>]| map2(x, y, |u, v| u + v);
    let minus = |x: &[Vec<T>], y: &[Vec<T>]| map2(x, y, |u, v| u - v);
    let mid = n / 2;
    let (a11, a12) = (extract(a, 0, 0, mid), extract(a, 0, mid, mid));
    let (a21, a22) = (extract(a, mid, 0, mid), extract(a, mid, mid, mid));
    let (b11, b12) = (extract(b, 0, 0, mid), extract(b, 0, mid, mid));
    let (b21, b22) = (extract(b, mid, 0, mid), extract(b, mid, mid, mid));
    let s1 = plus(&a21, &a22);
    let s2 = minus(&s1, &a11);
    let t1 = minus(&b12, &b11);
    let t2 = minus(&b22, &t1);
    let p1 = strassen(&a11, &b11);
    let p5 = strassen(&s1, &t1);
    let u2 = plus(&p1, &strassen(&s2, &t2));
    let u3 = plus(&u2, &strassen(&minus(&a11, &a21), &minus(&b22, &b12)));
    let c11 = plus(&p1, &strassen(&a12, &b21));
    let c12 = plus(&plus(&u2, &p5), &strassen(&minus(&a12, &s2), &b22));
    let c21 = minus(&u3, &strassen(&a22, &minus(&t2, &b21)));
    let c22 = plus(&u3, &p5);
    let mut c = vec![vec![T::zero(); n]; n];
    for i in 0..mid {
        c[i][..mid].copy_from_slice(&c11[i]);
        c[i][mid..2 * mid].copy_from_slice(&c12[i]);
        c[mid + i][..mid].copy_from_slice(&c21[i]);
        c[mid + i][mid..2 * mid].copy_from_slice(&c22[i]);
    }
    if n % 2 == 1 {
        let edge = n - 1;
        for i in 0..edge {
            for j in 0..edge {
                c[i][j] += a[i][edge] * b[edge][j];
            }
        }
        for i in 0..n {
            c[i][edge] = row_times_column(i, edge);
            c[edge][i] = row_times_column(edge, i);
        }
    }
    c
}
