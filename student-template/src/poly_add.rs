use crate::ring::Ring;

/// Adds two polynomials.
///
/// - Input: coefficients, lowest degree first. The lengths may differ. An empty
///   slice is zero.
/// - Output: coefficients, lowest degree first. Zeros at the high end are ignored.
/// - Complexity: O(n), where n is the greater length.
pub fn poly_add<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    // Replace these two lines with your solution.
    let _ = (p, q);
    todo!()
}

#[cfg(test)]
mod tests {
    use super::poly_add;

    /// Zeros at the high end do not change a polynomial.
    fn trimmed(mut p: Vec<i64>) -> Vec<i64> {
        while p.last() == Some(&0) {
            p.pop();
        }
        p
    }

    #[test]
    fn either_side_may_be_longer() {
        assert_eq!(trimmed(poly_add(&[1, 2, 3], &[10])), [11, 2, 3]);
        assert_eq!(trimmed(poly_add(&[10], &[1, 2, 3])), [11, 2, 3]);
    }

    #[test]
    fn leading_terms_cancel() {
        assert_eq!(trimmed(poly_add(&[1, 2], &[3, -2])), [4]);
    }

    #[test]
    fn empty_slice_is_zero() {
        assert_eq!(trimmed(poly_add(&[], &[1, 2])), [1, 2]);
        assert_eq!(trimmed(poly_add(&[], &[])), []);
    }
}
