// Splits once, then calls schoolbook for the three products: quadratic.
use crate::ring::Ring;

const THRESHOLD: usize = 4;

fn poly_mul<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let mut r = vec![T::zero(); p.len() + q.len()];
    for i in 0..p.len() {
        for j in 0..q.len() {
            r[i + j] += p[i] * q[j];
        }
    }
    r
}

fn split_once<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let n = p.len();
    if n <= THRESHOLD {
        return poly_mul(p, q);
    }
    let h = n / 2;
    let mut ps = Vec::with_capacity(h);
    let mut qs = Vec::with_capacity(h);
    for i in 0..h {
        ps.push(p[i] + p[h + i]);
        qs.push(q[i] + q[h + i]);
    }
    let z0 = poly_mul(&p[..h], &q[..h]);
    let z2 = poly_mul(&p[h..], &q[h..]);
    let z1 = poly_mul(&ps, &qs);
    let mut r = vec![T::zero(); 2 * n];
    for i in 0..2 * h {
        r[i] += z0[i];
        r[h + i] += z1[i] - z0[i] - z2[i];
        r[2 * h + i] += z2[i];
    }
    r
}

pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let size = p.len().max(q.len()).next_power_of_two();
    let mut p = p.to_vec();
    let mut q = q.to_vec();
    p.resize(size, T::zero());
    q.resize(size, T::zero());
    split_once(&p, &q)
}
