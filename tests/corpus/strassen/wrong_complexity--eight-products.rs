// Block recursion with all eight products: cubic.
use crate::ring::Ring;
use std::ops::Range;

fn halves(r: &Range<usize>) -> [Range<usize>; 2] {
    let mid = (r.start + r.end) / 2;
    [r.start..mid, mid..r.end]
}

fn blocks<T: Ring>(
    c: &mut [Vec<T>],
    a: &[Vec<T>],
    b: &[Vec<T>],
    is: Range<usize>,
    js: Range<usize>,
    ks: Range<usize>,
) {
    if is.len() <= 8 {
        for i in is {
            for j in js.clone() {
                for k in ks.clone() {
                    c[i][j] += a[i][k] * b[k][j];
                }
            }
        }
        return;
    }
    for i in halves(&is) {
        for j in halves(&js) {
            for k in halves(&ks) {
                blocks(c, a, b, i.clone(), j.clone(), k);
            }
        }
    }
}

pub fn strassen<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    let n = a.len();
    let mut c = vec![vec![T::zero(); n]; n];
    blocks(&mut c, a, b, 0..n, 0..n, 0..n);
    c
}
