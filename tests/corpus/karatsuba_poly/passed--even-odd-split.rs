// Splits by parity of the degree, P = E(X^2) + X O(X^2), rather than into halves; cutoff 3.
use crate::ring::Ring;

fn deal<T: Ring>(p: &[T]) -> [Vec<T>; 3] {
    [
        p.iter().step_by(2).copied().collect(),
        p.iter().skip(1).step_by(2).copied().collect(),
        p.chunks(2).map(|pair| pair.iter().copied().sum()).collect(),
    ]
}

pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    if p.is_empty() || q.is_empty() {
        return vec![];
    }
    let len = p.len() + q.len() - 1;
    let mut r = vec![T::zero(); len + 2];
    if p.len().min(q.len()) <= 3 {
        for (i, a) in p.iter().enumerate() {
            for (j, b) in q.iter().enumerate() {
                r[i + j] += *a * *b;
            }
        }
    } else {
        let [pe, po, ps] = deal(p);
        let [qe, qo, qs] = deal(q);
        for (i, c) in karatsuba_poly(&ps, &qs).into_iter().enumerate() {
            r[2 * i + 1] += c;
        }
        for (i, c) in karatsuba_poly(&pe, &qe).into_iter().enumerate() {
            r[2 * i] += c;
            r[2 * i + 1] -= c;
        }
        for (i, c) in karatsuba_poly(&po, &qo).into_iter().enumerate() {
            r[2 * i + 2] += c;
            r[2 * i + 1] -= c;
        }
    }
    r.truncate(len);
    r
}
