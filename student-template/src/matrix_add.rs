use crate::ring::Ring;

/// Adds two matrices.
///
/// - Input: two matrices of the same shape, as rows. They need not be square, and
///   may be empty.
/// - Output: their sum, in that shape.
/// - Complexity: linear in the number of entries.
pub fn matrix_add<T: Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
    // Replace these two lines with your solution.
    let _ = (a, b);
    todo!()
}

#[cfg(test)]
mod tests {
    use super::matrix_add;

    #[test]
    fn wide() {
        let a = [vec![1_i64, 2, 3], vec![4, 5, 6]];
        let b = [vec![10, 20, 30], vec![-4, -5, -6]];
        assert_eq!(matrix_add(&a, &b), [[11, 22, 33], [0, 0, 0]]);
    }

    #[test]
    fn tall() {
        let a = [vec![1_i64], vec![2]];
        let b = [vec![10], vec![20]];
        assert_eq!(matrix_add(&a, &b), [[11], [22]]);
    }

    #[test]
    fn no_rows() {
        assert!(matrix_add::<i64>(&[], &[]).is_empty());
    }
}
