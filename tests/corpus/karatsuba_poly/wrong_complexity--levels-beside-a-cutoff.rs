// Karatsuba with a cutoff, but for four levels at most.
use crate::ring::Ring;

fn plus<T: Ring>(a: &[T], b: &[T]) -> Vec<T> {
    (0..a.len().max(b.len()))
        .map(|i| a.get(i).copied().unwrap_or_default() + b.get(i).copied().unwrap_or_default())
        .collect()
}
fn minus<T: Ring>(a: &[T], b: &[T]) -> Vec<T> {
    let mut r = a.to_vec();
    r.resize(a.len().max(b.len()), T::zero());
    for (x, y) in r.iter_mut().zip(b) {
        *x -= *y;
    }
    r
}
fn rec<T: Ring>(p: &[T], q: &[T], depth: u32) -> Vec<T> {
    if p.is_empty() || q.is_empty() {
        return vec![];
    }
    let n = p.len().max(q.len());
    if n <= 128 || depth == 4 {
        let mut r = vec![T::zero(); p.len() + q.len() - 1];
        for i in 0..p.len() {
            for j in 0..q.len() {
                r[i + j] += p[i] * q[j];
            }
        }
        return r;
    }
    let h = n / 2;
    let (p0, p1) = p.split_at(h.min(p.len()));
    let (q0, q1) = q.split_at(h.min(q.len()));
    let lo = rec(p0, q0, depth + 1);
    let hi = rec(p1, q1, depth + 1);
    let m = rec(&plus(p0, p1), &plus(q0, q1), depth + 1);
    let mid = minus(&minus(&m, &lo), &hi);
    let mut r = plus(&lo, &[vec![T::zero(); h], mid].concat());
    r = plus(&r, &[vec![T::zero(); 2 * h], hi].concat());
    r.truncate(p.len() + q.len() - 1);
    r
}
pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    rec(p, q, 0)
}
