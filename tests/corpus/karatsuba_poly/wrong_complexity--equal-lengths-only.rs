// Uses schoolbook whenever the lengths differ: quadratic on those inputs.
use crate::ring::Ring;

fn accumulate<T: Ring>(target: &mut [T], offset: usize, source: &[T]) {
    for (t, s) in target[offset..].iter_mut().zip(source) {
        *t += *s;
    }
}

fn sum_of_halves<T: Ring>(v: &[T], m: usize) -> Vec<T> {
    let mut s = v[..m].to_vec();
    accumulate(&mut s, 0, &v[m..]);
    s
}

pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let (short, long) = if p.len() <= q.len() { (p, q) } else { (q, p) };
    if short.is_empty() {
        return Vec::new();
    }
    let mut res = vec![T::zero(); p.len() + q.len() - 1];
    if short.len() <= 32 || short.len() != long.len() {
        for (i, &s) in short.iter().enumerate() {
            for (t, &l) in res[i..].iter_mut().zip(long) {
                *t += s * l;
            }
        }
    } else {
        let m = (p.len() + 1) / 2;
        let first = karatsuba_poly(&p[..m], &q[..m]);
        let last = karatsuba_poly(&p[m..], &q[m..]);
        let mut inner = karatsuba_poly(&sum_of_halves(p, m), &sum_of_halves(q, m));
        for part in [&first, &last] {
            inner.iter_mut().zip(part).for_each(|(x, &y)| *x -= y);
        }
        accumulate(&mut res, 0, &first);
        accumulate(&mut res, m, &inner);
        accumulate(&mut res, 2 * m, &last);
    }
    res
}
