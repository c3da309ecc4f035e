// Splits by parity, but the result buffer is too short for the untrimmed sub-products.
use crate::ring::Ring;

fn add<T: Ring>(a: &[T], b: &[T]) -> Vec<T> {
    (0..a.len().max(b.len()))
        .map(|i| a.get(i).copied().unwrap_or_default() + b.get(i).copied().unwrap_or_default())
        .collect()
}
pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    if p.is_empty() || q.is_empty() {
        return vec![];
    }
    if p.len() == 1 {
        return q.iter().map(|&c| c * p[0]).collect();
    }
    if q.len() == 1 {
        return karatsuba_poly(q, p);
    }
    let s = |v: &[T], o| v.iter().skip(o).step_by(2).copied().collect::<Vec<T>>();
    let (a, b, c, d) = (s(p, 0), s(p, 1), s(q, 0), s(q, 1));
    let e = karatsuba_poly(&a, &c);
    let o = karatsuba_poly(&b, &d);
    let m = karatsuba_poly(&add(&a, &b), &add(&c, &d));
    let mut r = vec![T::zero(); p.len() + q.len() + 3];
    for (i, &v) in e.iter().enumerate() {
        r[2 * i] += v;
        r[2 * i + 1] -= v
    }
    for (i, &v) in o.iter().enumerate() {
        r[2 * i + 2] += v;
        r[2 * i + 1] -= v
    }
    for (i, &v) in m.iter().enumerate() {
        r[2 * i + 1] += v
    }
    r
}
