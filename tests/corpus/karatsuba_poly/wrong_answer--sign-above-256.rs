// The subtractive middle term has the wrong sign, which shows only above the cutoff of 256.
use crate::ring::Ring;
use std::iter::{repeat, zip};

fn with_len<T: Ring>(f: &[T], len: usize) -> Vec<T> {
    f.iter()
        .copied()
        .chain(repeat(T::zero()))
        .take(len)
        .collect()
}

fn minus<T: Ring>(f: &[T], g: &[T]) -> Vec<T> {
    zip(f, g).map(|(&x, &y)| x - y).collect()
}

fn small_product<T: Ring>(f: &[T], g: &[T]) -> Vec<T> {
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
    if longest <= 256 {
        return small_product(p, q);
    }
    let half = longest.div_ceil(2);
    let (f, g) = (with_len(p, 2 * half), with_len(q, 2 * half));
    let ((f0, f1), (g0, g1)) = (f.split_at(half), g.split_at(half));
    let z0 = karatsuba_poly(f0, g0);
    let z2 = karatsuba_poly(f1, g1);
    let z1 = karatsuba_poly(&minus(f0, f1), &minus(g0, g1));
    let mut out = [&z0[..], &z2[..]].concat();
    for (i, c) in z1.into_iter().enumerate() {
        out[half + i] += c + z0[i] + z2[i];
    }
    out.truncate(p.len() + q.len());
    out
}
