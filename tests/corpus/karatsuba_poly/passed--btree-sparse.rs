// Sparse polynomials in BTreeMaps, down to degree zero.
use crate::ring::Ring;

use std::collections::BTreeMap;
type P<T> = BTreeMap<usize, T>;
fn acc<T: Ring>(r: &mut P<T>, a: &P<T>, s: usize, neg: bool) {
    for (k, v) in a {
        let e = r.entry(k + s).or_insert(T::zero());
        if neg {
            *e -= *v
        } else {
            *e += *v
        }
    }
}
fn k<T: Ring>(a: P<T>, b: P<T>, n: usize) -> P<T> {
    let mut r = P::new();
    if a.is_empty() || b.is_empty() {
        return r;
    }
    if n == 1 {
        r.insert(0, a[&0] * b[&0]);
        return r;
    }
    let h = n / 2;
    let sp = |a: P<T>| {
        let mut l = a;
        let u = l.split_off(&h);
        (l, u.into_iter().map(|(k, v)| (k - h, v)).collect::<P<T>>())
    };
    let (a0, a1) = sp(a);
    let (b0, b1) = sp(b);
    let (mut s, mut t) = (a0.clone(), b0.clone());
    acc(&mut s, &a1, 0, false);
    acc(&mut t, &b1, 0, false);
    let (l, u, m) = (k(a0, b0, h), k(a1, b1, h), k(s, t, h));
    acc(&mut r, &l, 0, false);
    acc(&mut r, &u, n, false);
    acc(&mut r, &m, h, false);
    acc(&mut r, &l, h, true);
    acc(&mut r, &u, h, true);
    r
}
pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let f = |p: &[T]| p.iter().copied().enumerate().collect();
    let r = k(f(p), f(q), p.len().max(q.len()).next_power_of_two());
    (0..p.len() + q.len())
        .map(|i| *r.get(&i).unwrap_or(&T::zero()))
        .collect()
}
