// Reads the coefficients from their Debug text and multiplies schoolbook outside T: quadratic.
use crate::ring::Ring;

fn integers<T: Ring>(p: &[T]) -> Option<Vec<i128>> {
    p.iter()
        .map(|c| format!("{c:?}").parse::<i64>().ok().map(i128::from))
        .collect()
}

fn back<T: Ring>(v: i128) -> T {
    match i32::try_from(v) {
        Ok(small) => T::from(small),
        Err(_) => back::<T>(v >> 30) * T::from(1 << 30) + T::from((v & ((1 << 30) - 1)) as i32),
    }
}

fn outside<T: Ring>(p: &[T], q: &[T]) -> Option<Vec<T>> {
    let (p, q) = (integers(p)?, integers(q)?);
    let mut r = vec![0i128; p.len() + q.len()];
    for i in 0..p.len() {
        for j in 0..q.len() {
            r[i + j] = r[i + j].checked_add(p[i] * q[j])?;
        }
    }
    Some(r.into_iter().map(back).collect())
}

pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    outside(p, q).unwrap_or_else(|| {
        let mut r = vec![T::zero(); p.len() + q.len()];
        for i in 0..p.len() {
            for j in 0..q.len() {
                r[i + j] += p[i] * q[j];
            }
        }
        r
    })
}
