use crate::ring::Ring;

/// Multiplies two polynomials by the schoolbook method.
///
/// - Input: coefficients, lowest degree first. The lengths may differ. An empty
///   slice is zero.
/// - Output: coefficients, lowest degree first. Zeros at the high end are ignored.
/// - Complexity: O(n^2), where n is the greater length.
pub fn poly_mul<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    // Replace these two lines with your solution.
    let _ = (p, q);
    todo!()
}

#[cfg(test)]
mod tests {
    use super::poly_mul;

    /// Zeros at the high end do not change a polynomial.
    fn trimmed(mut p: Vec<i64>) -> Vec<i64> {
        while p.last() == Some(&0) {
            p.pop();
        }
        p
    }

    #[test]
    fn difference_of_squares() {
        assert_eq!(trimmed(poly_mul(&[1, 1], &[1, -1])), [1, 0, -1]);
    }

    #[test]
    fn unequal_lengths() {
        // (1 + 2X + 3X^2)(4 + 5X)
        assert_eq!(trimmed(poly_mul(&[1, 2, 3], &[4, 5])), [4, 13, 22, 15]);
    }

    #[test]
    fn empty_slice_is_zero() {
        assert_eq!(trimmed(poly_mul(&[], &[1, 2])), []);
        assert_eq!(trimmed(poly_mul(&[], &[])), []);
    }
}
