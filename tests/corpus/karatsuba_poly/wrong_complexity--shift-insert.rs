// Three products, but shifts by inserting one zero at a time.
use crate::ring::Ring;

fn add<T: Ring>(a: &[T], b: &[T], s: T) -> Vec<T> {
    let mut r = a.to_vec();
    r.resize(a.len().max(b.len()), T::zero());
    for i in 0..b.len() {
        r[i] += s * b[i]
    }
    r
}
fn sh<T: Ring>(mut v: Vec<T>, k: usize) -> Vec<T> {
    for _ in 0..k {
        v.insert(0, T::zero())
    }
    v
}
pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    if p.is_empty() || q.is_empty() {
        return vec![];
    }
    let n = p.len().max(q.len());
    if n == 1 {
        return vec![p[0] * q[0]];
    }
    let h = n / 2;
    let (a, b) = p.split_at(h.min(p.len()));
    let (c, d) = q.split_at(h.min(q.len()));
    let o = T::one();
    let l = karatsuba_poly(a, c);
    let u = karatsuba_poly(b, d);
    let m = add(
        &add(&karatsuba_poly(&add(a, b, o), &add(c, d, o)), &l, -o),
        &u,
        -o,
    );
    add(&add(&l, &sh(m, h), o), &sh(u, 2 * h), o)
}
