// Subtractive middle term, padding to an even length at each level; cutoff 7.
use crate::ring::Ring;
use std::iter::{repeat, zip};

fn padded<T: Ring>(f: &[T], len: usize) -> Vec<T> {
    f.iter()
        .copied()
        .chain(repeat(T::zero()))
        .take(len)
        .collect()
}

fn minus<T: Ring>(f: &[T], g: &[T]) -> Vec<T> {
    zip(f, g).map(|(&x, &y)| x - y).collect()
}

fn convolution<T: Ring>(f: &[T], g: &[T]) -> Vec<T> {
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
    if longest <= 7 {
        return convolution(p, q);
    }
    let half = longest.div_ceil(2);
    let (f, g) = (padded(p, 2 * half), padded(q, 2 * half));
    let ((f0, f1), (g0, g1)) = (f.split_at(half), g.split_at(half));
    let lo = karatsuba_poly(f0, g0);
    let hi = karatsuba_poly(f1, g1);
    let cross = karatsuba_poly(&minus(f0, f1), &minus(g1, g0));
    let mut out = [&lo[..], &hi[..]].concat();
    for (i, c) in cross.into_iter().enumerate() {
        out[half + i] += c + lo[i] + hi[i];
    }
    out.truncate(p.len() + q.len());
    out
}
