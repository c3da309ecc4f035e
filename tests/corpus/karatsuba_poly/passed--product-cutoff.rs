// Schoolbook when the product of lengths is at most 65536; chunks unbalanced operands.
use crate::ring::Ring;

fn at<T: Ring>(r: &mut [T], v: &[T], s: usize) {
    r[s..].iter_mut().zip(v).for_each(|(a, b)| *a += *b)
}
pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    if p.len() < q.len() {
        return karatsuba_poly(q, p);
    }
    let mut r = vec![T::zero(); p.len() + q.len()];
    if p.len() * q.len() <= 65536 {
        for (i, a) in p.iter().enumerate() {
            for (j, b) in q.iter().enumerate() {
                r[i + j] += *a * *b
            }
        }
        return r;
    }
    let h = p.len().div_ceil(2);
    if q.len() <= h {
        for (i, c) in p.chunks(q.len()).enumerate() {
            at(&mut r, &karatsuba_poly(c, q), i * q.len())
        }
        return r;
    }
    let s = |p: &[T]| {
        let mut v = p[..h].to_vec();
        at(&mut v, &p[h..], 0);
        v
    };
    let l = karatsuba_poly(&p[..h], &q[..h]);
    let u = karatsuba_poly(&p[h..], &q[h..]);
    let mut m = karatsuba_poly(&s(p), &s(q));
    for v in [&l, &u] {
        for (i, c) in v.iter().enumerate() {
            m[i] -= *c
        }
    }
    at(&mut r, &l, 0);
    at(&mut r, &m, h);
    at(&mut r, &u, 2 * h);
    r
}
