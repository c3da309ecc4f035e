use crate::ring::Ring;

/// Computes x^n.
///
/// - Input: any `x`, and any `n` up to `u64::MAX`. x^0 is 1, even when x is 0.
/// - Complexity: O(log n).
/// - Budget: about 4·log2(n) + 8 multiplications.
pub fn power<T: Ring>(x: T, n: u64) -> T {
    // Replace these two lines with your solution.
    let _ = (x, n);
    todo!()
}

#[cfg(test)]
mod tests {
    use super::power;

    #[test]
    fn exponent_zero() {
        assert_eq!(power(7_i64, 0), 1);
        assert_eq!(power(0_i64, 0), 1);
    }

    #[test]
    fn even_exponents() {
        assert_eq!(power(2_i64, 10), 1024);
        assert_eq!(power(2_i64, 16), 65_536);
    }

    #[test]
    fn odd_exponents() {
        assert_eq!(power(5_i64, 1), 5);
        assert_eq!(power(-3_i64, 7), -2187);
    }
}
