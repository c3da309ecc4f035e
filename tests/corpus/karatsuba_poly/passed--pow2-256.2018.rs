// Pads both to a power of two, with schoolbook at 256 coefficients or fewer.
use crate::ring::Ring;

const THRESHOLD: usize = 256;

fn naive<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let mut r = vec![T::zero(); p.len() + q.len()];
    for i in 0..p.len() {
        for j in 0..q.len() {
            r[i + j] += p[i] * q[j];
        }
    }
    r
}

fn rec<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let n = p.len();
    if n <= THRESHOLD {
        return naive(p, q);
    }
    let h = n / 2;
    let mut ps = Vec::with_capacity(h);
    let mut qs = Vec::with_capacity(h);
    for i in 0..h {
        ps.push(p[i] + p[h + i]);
        qs.push(q[i] + q[h + i]);
    }
    let low = rec(&p[..h], &q[..h]);
    let high = rec(&p[h..], &q[h..]);
    let mid = rec(&ps, &qs);
    let mut r = vec![T::zero(); 2 * n];
    for i in 0..2 * h {
        r[i] += low[i];
        r[h + i] += mid[i] - low[i] - high[i];
        r[2 * h + i] += high[i];
    }
    r
}

pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let size = p.len().max(q.len()).next_power_of_two();
    let mut p = p.to_vec();
    let mut q = q.to_vec();
    p.resize(size, T::zero());
    q.resize(size, T::zero());
    rec(&p, &q)
}
