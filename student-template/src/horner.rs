use crate::ring::Ring;

/// Evaluates a polynomial at `x` by Horner's rule.
///
/// - Input: n coefficients, lowest degree first. An empty slice is zero.
/// - Complexity: O(n).
/// - Budget: one multiplication and one addition per coefficient.
pub fn horner<T: Ring>(coefficients: &[T], x: T) -> T {
    // Replace these two lines with your solution.
    let _ = (coefficients, x);
    todo!()
}

#[cfg(test)]
mod tests {
    use super::horner;

    #[test]
    fn lowest_degree_comes_first() {
        // 1 + 2X + 3X^2
        assert_eq!(horner(&[1_i64, 2, 3], 10), 321);
        assert_eq!(horner(&[1_i64, 2, 3], 0), 1);
        assert_eq!(horner(&[1_i64, 2, 3], -2), 9);
    }

    #[test]
    fn constant() {
        assert_eq!(horner(&[4_i64], 9), 4);
    }

    #[test]
    fn empty_slice_is_zero() {
        assert_eq!(horner(&[], 9_i64), 0);
    }
}
