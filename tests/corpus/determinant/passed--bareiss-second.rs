// Bareiss elimination.

use crate::ring::Field;
pub fn determinant<T: Field>(m: &[Vec<T>]) -> T {
    let mut a = m.to_vec();
    let n = a.len();
    let (mut p, mut s) = (T::one(), T::one());
    for k in 0..n {
        let Some(r) = (k..n).find(|&r| a[r][k] != T::zero()) else {
            return T::zero();
        };
        if r != k {
            a.swap(r, k);
            s = -s
        }
        for i in k + 1..n {
            for j in k + 1..n {
                a[i][j] = (a[i][j] * a[k][k] - a[i][k] * a[k][j]) / p
            }
        }
        p = a[k][k]
    }
    s * p
}
