// Three products, but multiplies by X^k with k calls to insert(0): quadratic moving.
use crate::ring::Ring;

fn get<T: Ring>(p: &[T], i: usize) -> T {
    p.get(i).copied().unwrap_or(T::zero())
}

fn somme<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    (0..p.len().max(q.len()))
        .map(|i| get(p, i) + get(q, i))
        .collect()
}

fn difference<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    (0..p.len().max(q.len()))
        .map(|i| get(p, i) - get(q, i))
        .collect()
}

fn times_x_pow<T: Ring>(p: &[T], k: usize) -> Vec<T> {
    let mut r = p.to_vec();
    for _ in 0..k {
        r.insert(0, T::zero());
    }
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
    let e = karatsuba_poly(&somme(a, b), &somme(c, d));
    let middle = difference(&difference(&e, &ac), &bd);
    somme(
        &somme(&times_x_pow(&ac, 2 * k), &times_x_pow(&middle, k)),
        &bd,
    )
}
