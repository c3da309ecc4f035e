use crate::ring::Field;

/// Computes the determinant of `m` by Gaussian elimination.
///
/// - Input: an n x n matrix, as rows. It may be singular, or have a zero where a
///   pivot is due. The determinant of the 0 x 0 matrix is 1.
/// - Complexity: O(n^3). Expansion by minors costs more than n!.
///
/// The grader's arithmetic is exact, so test a pivot with `== T::zero()`.
pub fn determinant<T: Field>(m: &[Vec<T>]) -> T {
    // Replace these two lines with your solution.
    let _ = m;
    todo!()
}

#[cfg(test)]
mod tests {
    use super::determinant;

    /// Allows for the rounding errors of `f64`.
    #[track_caller]
    fn assert_close(answer: f64, expected: f64) {
        assert!(
            (answer - expected).abs() < 1e-9,
            "expected {expected}, got {answer}"
        );
    }

    #[test]
    fn three_by_three() {
        let m = [
            vec![2.0, 1.0, 3.0],
            vec![4.0, 4.0, 1.0],
            vec![-2.0, 3.0, 5.0],
        ];
        assert_close(determinant(&m), 72.0);
    }

    #[test]
    fn zero_pivot() {
        assert_close(determinant(&[vec![0.0, 2.0], vec![3.0, 1.0]]), -6.0);
    }

    #[test]
    fn singular() {
        assert_close(determinant(&[vec![1.0, 2.0], vec![2.0, 4.0]]), 0.0);
        assert_close(determinant(&[vec![0.0, 2.0], vec![0.0, 4.0]]), 0.0);
    }

    #[test]
    fn no_rows() {
        assert_close(determinant(&[]), 1.0);
    }
}
