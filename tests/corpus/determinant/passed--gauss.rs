// Gaussian elimination, swapping rows to get past a zero pivot.
use crate::ring::Field;

pub fn determinant<T: Field>(m: &[Vec<T>]) -> T {
    let n = m.len();
    let mut a = m.to_vec();
    let mut det = T::one();
    for col in 0..n {
        let Some(pivot) = (col..n).find(|&r| a[r][col] != T::zero()) else {
            return T::zero();
        };
        if pivot != col {
            a.swap(pivot, col);
            det = -det;
        }
        det *= a[col][col];
        for r in col + 1..n {
            let factor = a[r][col] / a[col][col];
            for c in col..n {
                let t = factor * a[col][c];
                a[r][c] -= t;
            }
        }
    }
    det
}
