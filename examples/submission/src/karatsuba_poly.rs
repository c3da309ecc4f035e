use crate::ring::Ring;

pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let n = p.len().max(q.len());
    if n <= 1 {
        return p.iter().zip(q).map(|(&a, &b)| a * b).collect();
    }
    let half = n / 2;
    let (p0, p1) = p.split_at(half.min(p.len()));
    let (q0, q1) = q.split_at(half.min(q.len()));
    let (low, high) = (karatsuba_poly(p0, q0), karatsuba_poly(p1, q1));
    let mut middle = karatsuba_poly(&add(p0, p1, 0, 1), &add(q0, q1, 0, 1));
    middle = add(&add(&middle, &low, 0, -1), &high, 0, -1);
    add(&add(&low, &middle, half, 1), &high, n, 1)
}

/// P + sign · X^shift · Q.
fn add<T: Ring>(p: &[T], q: &[T], shift: usize, sign: i32) -> Vec<T> {
    let mut sum = p.to_vec();
    sum.resize(p.len().max(q.len() + shift), T::zero());
    for (total, &term) in sum[shift..].iter_mut().zip(q) {
        *total += if sign > 0 { term } else { -term };
    }
    sum
}
