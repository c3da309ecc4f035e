// Index loops and clones, one zero row and column added at odd sizes; cutoff 16; prints and warnings left in.
use crate::ring::Ring;
use std::time::Duration;

fn zeros<T: Ring>(n: usize) -> Vec<Vec<T>> {
    vec![vec![T::zero(); n]; n]
}

fn combine<T: Ring>(A: &Vec<Vec<T>>, signe: char, B: &Vec<Vec<T>>) -> Vec<Vec<T>> {
    let mut C = A.clone();
    for i in 0..A.len() {
        for j in 0..A.len() {
            if signe == '+' {
                C[i][j] += B[i][j];
            } else {
                C[i][j] -= B[i][j];
            }
        }
    }
    return C;
}

fn decoupe<T: Ring>(M: &[Vec<T>], k: usize) -> Vec<Vec<Vec<T>>> {
    let mut blocs = vec![zeros(k); 4];
    for i in 0..M.len() {
        for j in 0..M.len() {
            blocs[2 * (i / k) + j / k][i % k][j % k] = M[i][j];
        }
    }
    return blocs;
}

pub fn strassen<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    let n = a.len();
    println!("strassen n={}", n);
    let mut res = zeros(n);
    if n <= 16 {
        for i in 0..n {
            for j in 0..n {
                for k in 0..n {
                    res[i][j] = res[i][j] + a[i][k] * b[k][j];
                }
            }
        }
        return res;
    }
    let k = dbg!((n + 1) / 2);
    let A = decoupe(a, k);
    let B = decoupe(b, k);
    let M1 = strassen(&combine(&A[0], '+', &A[3]), &combine(&B[0], '+', &B[3]));
    let M2 = strassen(&combine(&A[2], '+', &A[3]), &B[0]);
    let M3 = strassen(&A[0], &combine(&B[1], '-', &B[3]));
    let M4 = strassen(&A[3], &combine(&B[2], '-', &B[0]));
    let M5 = strassen(&combine(&A[0], '+', &A[1]), &B[3]);
    let M6 = strassen(&combine(&A[2], '-', &A[0]), &combine(&B[0], '+', &B[1]));
    let M7 = strassen(&combine(&A[1], '-', &A[3]), &combine(&B[2], '+', &B[3]));
    for i in 0..n {
        for j in 0..n {
            let (u, v) = (i % k, j % k);
            res[i][j] = match (i < k, j < k) {
                (true, true) => M1[u][v] + M4[u][v] - M5[u][v] + M7[u][v],
                (true, false) => M3[u][v] + M5[u][v],
                (false, true) => M2[u][v] + M4[u][v],
                (false, false) => M1[u][v] - M2[u][v] + M3[u][v] + M6[u][v],
            };
        }
    }
    return res;
}
