/// Multiplies two natural numbers by Karatsuba's method.
///
/// - Input: digits below `base`, lowest first, with `base` from 2 to 10^9. The
///   lengths may differ and the high digits may be zero. An empty slice is zero.
/// - Output: digits below `base`, lowest first. Zeros at the high end are ignored.
/// - Complexity: O(n^log2(3)), where n is the greater length.
/// - Cutoff: you may use the schoolbook method up to 256 digits.
pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    // Replace these two lines with your solution.
    let _ = (a, b, base);
    todo!()
}

#[cfg(test)]
mod tests {
    use super::karatsuba;

    /// Zeros at the high end do not change a number.
    fn trimmed(mut digits: Vec<u32>) -> Vec<u32> {
        while digits.last() == Some(&0) {
            digits.pop();
        }
        digits
    }

    #[test]
    fn unequal_lengths() {
        // 123 * 45 = 5535
        assert_eq!(trimmed(karatsuba(&[3, 2, 1], &[5, 4], 10)), [5, 3, 5, 5]);
    }

    #[test]
    fn zero() {
        assert_eq!(trimmed(karatsuba(&[], &[7], 10)), []);
        assert_eq!(trimmed(karatsuba(&[1, 2], &[0, 0], 10)), []);
    }

    #[test]
    fn carries_above_the_cutoff() {
        // (B^n - 1)^2 = (B^n - 2)·B^n + 1
        let n = 301;
        for base in [2, 10, 1_000_000_000] {
            let largest = vec![base - 1; n];
            let mut square = vec![0; 2 * n];
            square[0] = 1;
            square[n] = base - 2;
            square[n + 1..].fill(base - 1);
            assert_eq!(trimmed(karatsuba(&largest, &largest, base)), square);
        }
    }
}
