use crate::ring::Field;

/// Computes the determinant by Gaussian elimination, in O(n^3).
///
/// Subtracting a multiple of one row from another keeps the determinant, and
/// swapping two rows negates it. These two moves make the matrix triangular, and
/// then its determinant is the product of its diagonal.
pub fn determinant<T: Field>(m: &[Vec<T>]) -> T {
    let n = m.len();
    let mut rows = m.to_vec();
    let mut product = T::one();
    for k in 0..n {
        let Some(pivot_index) = (k..n).find(|&i| rows[i][k] != T::zero()) else {
            // Column k is a combination of those before it.
            return T::zero();
        };
        if pivot_index != k {
            rows.swap(pivot_index, k);
            product = -product;
        }

        let (done, below) = rows.split_at_mut(k + 1);
        let pivot_row = &done[k];
        product *= pivot_row[k];
        for row in below {
            let factor = row[k] / pivot_row[k];
            // Columns up to k are never read again, so they need no update.
            for j in k + 1..n {
                row[j] -= factor * pivot_row[j];
            }
        }
    }
    product
}
