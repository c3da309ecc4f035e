use crate::ring::Ring;

/// Multiplies the polynomial `p` by X^k.
///
/// - Input: n coefficients, lowest degree first, and any `k` from 0. An empty
///   slice is zero.
/// - Output: coefficients, lowest degree first. Zeros at the high end are ignored.
/// - Complexity: O(n + k).
pub fn poly_shift<T: Ring>(p: &[T], k: usize) -> Vec<T> {
    // Replace these two lines with your solution.
    let _ = (p, k);
    todo!()
}

#[cfg(test)]
mod tests {
    use super::poly_shift;

    /// Zeros at the high end do not change a polynomial.
    fn trimmed(mut p: Vec<i64>) -> Vec<i64> {
        while p.last() == Some(&0) {
            p.pop();
        }
        p
    }

    #[test]
    fn raises_every_degree() {
        assert_eq!(trimmed(poly_shift(&[1, 2], 3)), [0, 0, 0, 1, 2]);
    }

    #[test]
    fn shift_by_zero() {
        assert_eq!(trimmed(poly_shift(&[1, 2], 0)), [1, 2]);
    }

    #[test]
    fn empty_slice_is_zero() {
        assert_eq!(trimmed(poly_shift(&[], 4)), []);
    }
}
