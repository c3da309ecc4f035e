// The threshold is compared the wrong way round: Strassen below 32, the triple loop from there on.
use crate::ring::Ring;

fn zeros<T: Ring>(n: usize) -> Vec<Vec<T>> {
    vec![vec![T::zero(); n]; n]
}

fn combine<T: Ring>(x: &Vec<Vec<T>>, op: char, y: &Vec<Vec<T>>) -> Vec<Vec<T>> {
    let mut z = x.clone();
    for i in 0..x.len() {
        for j in 0..x.len() {
            if op == '+' {
                z[i][j] += y[i][j];
            } else {
                z[i][j] -= y[i][j];
            }
        }
    }
    return z;
}

fn quarters<T: Ring>(mat: &[Vec<T>], k: usize) -> Vec<Vec<Vec<T>>> {
    let mut parts = vec![zeros(k); 4];
    for i in 0..mat.len() {
        for j in 0..mat.len() {
            parts[2 * (i / k) + j / k][i % k][j % k] = mat[i][j];
        }
    }
    return parts;
}

pub fn strassen<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    let n = a.len();

    let mut res = zeros(n);
    if n <= 2 || n >= 32 {
        for i in 0..n {
            for j in 0..n {
                for k in 0..n {
                    res[i][j] = res[i][j] + a[i][k] * b[k][j];
                }
            }
        }
        return res;
    }
    let k = (n + 1) / 2;
    let x = quarters(a, k);
    let y = quarters(b, k);
    let m1 = strassen(&combine(&x[0], '+', &x[3]), &combine(&y[0], '+', &y[3]));
    let m2 = strassen(&combine(&x[2], '+', &x[3]), &y[0]);
    let m3 = strassen(&x[0], &combine(&y[1], '-', &y[3]));
    let m4 = strassen(&x[3], &combine(&y[2], '-', &y[0]));
    let m5 = strassen(&combine(&x[0], '+', &x[1]), &y[3]);
    let m6 = strassen(&combine(&x[2], '-', &x[0]), &combine(&y[0], '+', &y[1]));
    let m7 = strassen(&combine(&x[1], '-', &x[3]), &combine(&y[2], '+', &y[3]));
    for i in 0..n {
        for j in 0..n {
            let (u, v) = (i % k, j % k);
            res[i][j] = match (i < k, j < k) {
                (true, true) => m1[u][v] + m4[u][v] - m5[u][v] + m7[u][v],
                (true, false) => m3[u][v] + m5[u][v],
                (false, true) => m2[u][v] + m4[u][v],
                (false, false) => m1[u][v] - m2[u][v] + m3[u][v] + m6[u][v],
            };
        }
    }
    return res;
}
