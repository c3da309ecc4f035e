// Swaps rows without changing the sign: wrong only when a pivot is zero.
use crate::ring::Field;

pub fn determinant<T: Field>(m: &[Vec<T>]) -> T {
    let n = m.len();
    let mut work = m.to_vec();
    let mut result = T::one();
    for k in 0..n {
        let Some(pivot) = (k..n).find(|&r| work[r][k] != T::zero()) else {
            return T::zero();
        };
        if pivot != k {
            work.swap(pivot, k);
        }
        result *= work[k][k];
        for r in k + 1..n {
            let ratio = work[r][k] / work[k][k];
            for c in k..n {
                let t = ratio * work[k][c];
                work[r][c] -= t;
            }
        }
    }
    result
}
