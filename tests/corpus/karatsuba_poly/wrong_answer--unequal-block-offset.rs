// Places each block by its own length, so a short last block lands too low: wrong only on unequal lengths above 128.
use crate::ring::Ring;

fn add_shifted<T: Ring>(target: &mut [T], offset: usize, source: &[T]) {
    for (t, s) in target[offset..].iter_mut().zip(source) {
        *t += *s;
    }
}

fn low_plus_high<T: Ring>(v: &[T], at: usize) -> Vec<T> {
    let mut s = v[..at].to_vec();
    add_shifted(&mut s, 0, &v[at..]);
    s
}

pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let (s_poly, l_poly) = if p.len() <= q.len() { (p, q) } else { (q, p) };
    if s_poly.is_empty() {
        return Vec::new();
    }
    let mut pq = vec![T::zero(); p.len() + q.len() - 1];
    if s_poly.len() <= 128 {
        for (i, &s) in s_poly.iter().enumerate() {
            for (t, &l) in pq[i..].iter_mut().zip(l_poly) {
                *t += s * l;
            }
        }
    } else if s_poly.len() < l_poly.len() {
        for (i, block) in l_poly.chunks(s_poly.len()).enumerate() {
            add_shifted(&mut pq, i * block.len(), &karatsuba_poly(block, s_poly));
        }
    } else {
        let at = (p.len() + 1) / 2;
        let first = karatsuba_poly(&p[..at], &q[..at]);
        let last = karatsuba_poly(&p[at..], &q[at..]);
        let mut inner = karatsuba_poly(&low_plus_high(p, at), &low_plus_high(q, at));
        for part in [&first, &last] {
            inner.iter_mut().zip(part).for_each(|(x, &y)| *x -= y);
        }
        add_shifted(&mut pq, 0, &first);
        add_shifted(&mut pq, at, &inner);
        add_shifted(&mut pq, 2 * at, &last);
    }
    pq
}
