// Pads to an even length once, then goes schoolbook at the first odd half: quadratic at 2 mod 4.
use crate::ring::Ring;

const SMALL: usize = 32;

fn classic<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let mut r = vec![T::zero(); p.len() + q.len()];
    for i in 0..p.len() {
        for j in 0..q.len() {
            r[i + j] += p[i] * q[j];
        }
    }
    r
}

fn kara<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let n = p.len();
    if n <= SMALL || n % 2 == 1 {
        return classic(p, q);
    }
    let half = n / 2;
    let mut ps = Vec::with_capacity(half);
    let mut qs = Vec::with_capacity(half);
    for i in 0..half {
        ps.push(p[i] + p[half + i]);
        qs.push(q[i] + q[half + i]);
    }
    let low = kara(&p[..half], &q[..half]);
    let high = kara(&p[half..], &q[half..]);
    let mid = kara(&ps, &qs);
    let mut r = vec![T::zero(); 2 * n];
    for i in 0..2 * half {
        r[i] += low[i];
        r[half + i] += mid[i] - low[i] - high[i];
        r[2 * half + i] += high[i];
    }
    r
}

pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let mut size = p.len().max(q.len());
    size += size % 2;
    let mut p = p.to_vec();
    let mut q = q.to_vec();
    p.resize(size, T::zero());
    q.resize(size, T::zero());
    kara(&p, &q)
}
