// Divides and conquers with four half-size products: quadratic.
use crate::ring::Ring;

pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    match (p, q) {
        ([], _) | (_, []) => Vec::new(),
        ([c], other) | (other, [c]) => other.iter().map(|&x| x * *c).collect(),
        _ => {
            let (s, t) = (p.len() / 2, q.len() / 2);
            let mut sum = vec![T::zero(); p.len() + q.len() - 1];
            for (i, u) in [(0, &p[..s]), (s, &p[s..])] {
                for (j, v) in [(0, &q[..t]), (t, &q[t..])] {
                    for (k, c) in karatsuba_poly(u, v).into_iter().enumerate() {
                        sum[i + j + k] += c;
                    }
                }
            }
            sum
        }
    }
}
