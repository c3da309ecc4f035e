// Built from add, subtract and shift helpers, recursing down to constants.
use crate::ring::Ring;

fn coeff<T: Ring>(p: &[T], i: usize) -> T {
    p.get(i).copied().unwrap_or(T::zero())
}

fn add<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    (0..p.len().max(q.len()))
        .map(|i| coeff(p, i) + coeff(q, i))
        .collect()
}

fn sub<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    (0..p.len().max(q.len()))
        .map(|i| coeff(p, i) - coeff(q, i))
        .collect()
}

fn shift<T: Ring>(p: &[T], k: usize) -> Vec<T> {
    let mut r = vec![T::zero(); k];
    r.extend(p);
    r
}

pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    if p.is_empty() || q.is_empty() {
        return vec![];
    }
    let n = p.len().max(q.len());
    if n == 1 {
        return vec![p[0] * q[0]];
    }
    let k = n / 2;
    let (b, a) = p.split_at(k.min(p.len()));
    let (d, c) = q.split_at(k.min(q.len()));
    let ac = karatsuba_poly(a, c);
    let bd = karatsuba_poly(b, d);
    let e = karatsuba_poly(&add(a, b), &add(c, d));
    let middle = sub(&sub(&e, &ac), &bd);
    add(&add(&shift(&ac, 2 * k), &shift(&middle, k)), &bd)
}
