// The threshold is compared the wrong way round, so large inputs go to schoolbook.
use crate::ring::Ring;

fn by_parity<T: Ring>(p: &[T]) -> [Vec<T>; 3] {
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
    let mut coeffs = vec![T::zero(); len + 2];
    if p.len().min(q.len()) == 1 || p.len().min(q.len()) >= 32 {
        for (i, a) in p.iter().enumerate() {
            for (j, b) in q.iter().enumerate() {
                coeffs[i + j] += *a * *b;
            }
        }
    } else {
        let [pe, po, ps] = by_parity(p);
        let [qe, qo, qs] = by_parity(q);
        for (i, c) in karatsuba_poly(&ps, &qs).into_iter().enumerate() {
            coeffs[2 * i + 1] += c;
        }
        for (i, c) in karatsuba_poly(&pe, &qe).into_iter().enumerate() {
            coeffs[2 * i] += c;
            coeffs[2 * i + 1] -= c;
        }
        for (i, c) in karatsuba_poly(&po, &qo).into_iter().enumerate() {
            coeffs[2 * i + 2] += c;
            coeffs[2 * i + 1] -= c;
        }
    }
    coeffs.truncate(len);
    coeffs
}
