use crate::ring::Ring;

/// Multiplies two polynomials by Karatsuba's method.
///
/// - Input: coefficients, lowest degree first. The lengths may differ. An empty
///   slice is zero.
/// - Output: coefficients, lowest degree first. Zeros at the high end are ignored.
/// - Complexity: O(n^log2(3)), where n is the greater length.
/// - Cutoff: you may use the schoolbook method up to 256 coefficients.
pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    // Replace these two lines with your solution.
    let _ = (p, q);
    todo!()
}

#[cfg(test)]
mod tests {
    use super::karatsuba_poly;

    /// Zeros at the high end do not change a polynomial.
    fn trimmed(mut p: Vec<i64>) -> Vec<i64> {
        while p.last() == Some(&0) {
            p.pop();
        }
        p
    }

    #[test]
    fn unequal_lengths() {
        // (1 + 2X + 3X^2)(4 + 5X)
        assert_eq!(
            trimmed(karatsuba_poly(&[1, 2, 3], &[4, 5])),
            [4, 13, 22, 15]
        );
    }

    #[test]
    fn empty_slice_is_zero() {
        assert_eq!(trimmed(karatsuba_poly(&[], &[1, 2])), []);
        assert_eq!(trimmed(karatsuba_poly(&[], &[])), []);
    }

    #[test]
    fn odd_length_above_the_cutoff() {
        // The square of 1 + X + ... + X^300 counts up to 301, then back down.
        let ones = [1; 301];
        let square: Vec<i64> = (1..=301).chain((1..=300).rev()).collect();
        assert_eq!(trimmed(karatsuba_poly(&ones, &ones)), square);
    }
}
