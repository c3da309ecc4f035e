use crate::ring::Ring;

/// Multiplies two n x n matrices, in n^3 multiplications.
pub fn matrix_mul<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    let n = a.len();
    let mut product = vec![vec![T::zero(); n]; n];
    // Entry (i, j) is the sum over k of a[i][k]·b[k][j]. With j innermost, both
    // `b` and `product` are read along their rows, as they lie in memory.
    for (product_row, a_row) in product.iter_mut().zip(a) {
        for (&x, b_row) in a_row.iter().zip(b) {
            for (entry, &y) in product_row.iter_mut().zip(b_row) {
                *entry += x * y;
            }
        }
    }
    product
}
