use crate::ring::Ring;

/// Multiplies two square matrices, row by column.
///
/// - Input: two n x n matrices, as rows. n is any size from 0.
/// - Output: the n x n product, as rows.
/// - Complexity: O(n^3).
pub fn matrix_mul<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    // Replace these two lines with your solution.
    let _ = (a, b);
    todo!()
}

#[cfg(test)]
mod tests {
    use super::matrix_mul;

    #[test]
    fn order_matters() {
        let a = [vec![1_i64, 2], vec![3, 4]];
        let b = [vec![5, 6], vec![7, 8]];
        assert_eq!(matrix_mul(&a, &b), [[19, 22], [43, 50]]);
        assert_eq!(matrix_mul(&b, &a), [[23, 34], [31, 46]]);
    }

    #[test]
    fn smallest_sizes() {
        assert!(matrix_mul::<i64>(&[], &[]).is_empty());
        assert_eq!(matrix_mul(&[vec![6_i64]], &[vec![7]]), [[42]]);
    }
}
