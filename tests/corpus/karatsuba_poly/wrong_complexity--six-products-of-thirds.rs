// Splits in three and makes six products, which is n^1.63.
use crate::ring::Ring;

fn sum<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    p.iter().zip(q).map(|(&x, &y)| x + y).collect()
}

fn product<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let third = p.len().div_ceil(3);
    let mut out = vec![T::zero(); 6 * third];
    if p.len() <= 24 {
        for (i, &x) in p.iter().enumerate() {
            for (j, &y) in q.iter().enumerate() {
                out[i + j] += x * y;
            }
        }
        return out;
    }
    let part = |of: &[T], index: usize| -> Vec<T> {
        (index * third..(index + 1) * third).map(|at| of.get(at).copied().unwrap_or_default()).collect()
    };
    let own: Vec<Vec<T>> = (0..3).map(|i| product(&part(p, i), &part(q, i))).collect();
    for i in 0..3 {
        for j in i..3 {
            let mixed = (i < j).then(|| product(&sum(&part(p, i), &part(p, j)), &sum(&part(q, i), &part(q, j))));
            for at in 0..2 * third - 1 {
                out[(i + j) * third + at] += match &mixed {
                    Some(mixed) => mixed[at] - own[i][at] - own[j][at],
                    None => own[i][at],
                };
            }
        }
    }
    out
}

pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let padded = |of: &[T]| [of, &vec![T::zero(); p.len().max(q.len()) - of.len()]].concat();
    product(&padded(p), &padded(q))
}
