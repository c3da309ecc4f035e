// Cuts the longer polynomial into blocks the size of the shorter one; cutoff 32.
use crate::ring::Ring;

fn add_at<T: Ring>(target: &mut [T], offset: usize, source: &[T]) {
    for (t, s) in target[offset..].iter_mut().zip(source) {
        *t += *s;
    }
}

fn folded<T: Ring>(v: &[T], at: usize) -> Vec<T> {
    let mut s = v[..at].to_vec();
    add_at(&mut s, 0, &v[at..]);
    s
}

pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let (short, long) = if p.len() <= q.len() { (p, q) } else { (q, p) };
    if short.is_empty() {
        return Vec::new();
    }
    let mut product = vec![T::zero(); p.len() + q.len() - 1];
    if short.len() <= 32 {
        for (i, &s) in short.iter().enumerate() {
            for (t, &l) in product[i..].iter_mut().zip(long) {
                *t += s * l;
            }
        }
    } else if short.len() < long.len() {
        for (i, block) in long.chunks(short.len()).enumerate() {
            add_at(&mut product, i * short.len(), &karatsuba_poly(block, short));
        }
    } else {
        let at = (p.len() + 1) / 2;
        let first = karatsuba_poly(&p[..at], &q[..at]);
        let last = karatsuba_poly(&p[at..], &q[at..]);
        let mut inner = karatsuba_poly(&folded(p, at), &folded(q, at));
        for part in [&first, &last] {
            inner.iter_mut().zip(part).for_each(|(x, &y)| *x -= y);
        }
        add_at(&mut product, 0, &first);
        add_at(&mut product, at, &inner);
        add_at(&mut product, 2 * at, &last);
    }
    product
}
