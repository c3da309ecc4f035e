// Matrices are HashMaps keyed by (i, j), split by parity, table-driven, cutoff 48.
use crate::ring::Ring;

use std::collections::HashMap;
type M<T> = HashMap<(usize, usize), T>;
const U: [[i32; 4]; 7] = [
    [1, 0, 0, 1],
    [0, 0, 1, 1],
    [1, 0, 0, 0],
    [0, 0, 0, 1],
    [1, 1, 0, 0],
    [-1, 0, 1, 0],
    [0, 1, 0, -1],
];
const V: [[i32; 4]; 7] = [
    [1, 0, 0, 1],
    [1, 0, 0, 0],
    [0, 1, 0, -1],
    [-1, 0, 1, 0],
    [0, 0, 0, 1],
    [1, 1, 0, 0],
    [0, 0, 1, 1],
];
const W: [[i32; 4]; 7] = [
    [1, 0, 0, 1],
    [0, 0, 1, -1],
    [0, 1, 0, 1],
    [1, 0, 1, 0],
    [-1, 1, 0, 0],
    [0, 0, 0, 1],
    [1, 0, 0, 0],
];
fn go<T: Ring>(a: &M<T>, b: &M<T>, n: usize) -> M<T> {
    let mut r = M::new();
    if n <= 48 {
        for (&(i, k), &x) in a {
            for j in 0..n {
                if let Some(&y) = b.get(&(k, j)) {
                    *r.entry((i, j)).or_default() += x * y
                }
            }
        }
        return r;
    }
    for t in 0..7 {
        let f = |a: &M<T>, u: [i32; 4]| {
            let mut s = M::new();
            for (&(i, j), &x) in a {
                let c = u[i % 2 * 2 + j % 2];
                if c != 0 {
                    *s.entry((i / 2, j / 2)).or_default() += T::from(c) * x
                }
            }
            s
        };
        for ((i, j), x) in go(&f(a, U[t]), &f(b, V[t]), n.div_ceil(2)) {
            for q in 0..4 {
                if W[t][q] != 0 {
                    *r.entry((2 * i + q / 2, 2 * j + q % 2)).or_default() += T::from(W[t][q]) * x
                }
            }
        }
    }
    r
}
pub fn strassen<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    let n = a.len();
    let f = |a: &[Vec<T>]| {
        (0..n * n)
            .map(|t| ((t / n, t % n), a[t / n][t % n]))
            .collect()
    };
    let r = go(&f(a), &f(b), n);
    (0..n)
        .map(|i| (0..n).map(|j| r[&(i, j)]).collect())
        .collect()
}
