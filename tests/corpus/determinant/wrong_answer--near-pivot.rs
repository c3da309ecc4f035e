// Looks for a pivot only in the next eight rows.

use crate::ring::Field;
pub fn determinant<T: Field>(m: &[Vec<T>]) -> T {
    let mut a = m.to_vec();
    let n = a.len();
    let mut s = T::one();
    for k in 0..n {
        let Some(r) = (k..n).take(8).find(|&r| a[r][k] != T::zero()) else {
            return T::zero();
        };
        if r != k {
            a.swap(r, k);
            s = -s
        }
        s *= a[k][k];
        for i in k + 1..n {
            let f = a[i][k] / a[k][k];
            for j in k..n {
                let t = a[k][j];
                a[i][j] -= f * t
            }
        }
    }
    s
}
