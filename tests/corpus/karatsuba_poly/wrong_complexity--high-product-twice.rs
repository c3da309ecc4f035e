// Computes the high product a second time when assembling the result: quadratic.
use crate::ring::Ring;
use std::iter::{repeat, zip};

fn resized<T: Ring>(f: &[T], len: usize) -> Vec<T> {
    f.iter()
        .copied()
        .chain(repeat(T::zero()))
        .take(len)
        .collect()
}

fn diff<T: Ring>(f: &[T], g: &[T]) -> Vec<T> {
    zip(f, g).map(|(&x, &y)| x - y).collect()
}

fn direct<T: Ring>(f: &[T], g: &[T]) -> Vec<T> {
    (0..f.len() + g.len())
        .map(|k| {
            ((k + 1).saturating_sub(g.len())..f.len().min(k + 1))
                .map(|i| f[i] * g[k - i])
                .sum()
        })
        .collect()
}

pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let longest = p.len().max(q.len());
    if longest <= 64 {
        return direct(p, q);
    }
    let half = longest.div_ceil(2);
    let (f, g) = (resized(p, 2 * half), resized(q, 2 * half));
    let ((f0, f1), (g0, g1)) = (f.split_at(half), g.split_at(half));
    let lo = karatsuba_poly(f0, g0);
    let hi = karatsuba_poly(f1, g1);
    let cross = karatsuba_poly(&diff(f0, f1), &diff(g1, g0));
    let mut h = [lo.clone(), karatsuba_poly(f1, g1)].concat();
    for (i, c) in cross.into_iter().enumerate() {
        h[half + i] += c + lo[i] + hi[i];
    }
    h.truncate(p.len() + q.len());
    h
}
