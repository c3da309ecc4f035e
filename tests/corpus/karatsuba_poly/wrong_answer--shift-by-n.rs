// Shifts the high product by n instead of twice the half: wrong at odd lengths.
use crate::ring::Ring;

fn coeff<T: Ring>(p: &[T], i: usize) -> T {
    p.get(i).copied().unwrap_or(T::zero())
}

fn poly_add<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    (0..p.len().max(q.len()))
        .map(|i| coeff(p, i) + coeff(q, i))
        .collect()
}

fn poly_sub<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    (0..p.len().max(q.len()))
        .map(|i| coeff(p, i) - coeff(q, i))
        .collect()
}

fn poly_shift<T: Ring>(p: &[T], k: usize) -> Vec<T> {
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
    let top = karatsuba_poly(a, c);
    let bottom = karatsuba_poly(b, d);
    let mixed = karatsuba_poly(&poly_add(a, b), &poly_add(c, d));
    let middle = poly_sub(&poly_sub(&mixed, &top), &bottom);
    poly_add(
        &poly_add(&poly_shift(&top, n), &poly_shift(&middle, k)),
        &bottom,
    )
}
