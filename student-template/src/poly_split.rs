use crate::ring::Ring;

/// Splits the polynomial P into (A, B), with P = X^k·A + B and deg B < k.
///
/// - Input: n coefficients, lowest degree first, and any `k` from 0, even beyond
///   n. An empty slice is zero.
/// - Output: the high part A, then the low part B, each lowest degree first. Zeros
///   at the high end are ignored.
/// - Complexity: O(n).
pub fn poly_split<T: Ring>(p: &[T], k: usize) -> (Vec<T>, Vec<T>) {
    // Replace these two lines with your solution.
    let _ = (p, k);
    todo!()
}

#[cfg(test)]
mod tests {
    use super::poly_split;

    /// Zeros at the high end do not change a polynomial.
    fn trimmed(mut p: Vec<i64>) -> Vec<i64> {
        while p.last() == Some(&0) {
            p.pop();
        }
        p
    }

    fn split(p: &[i64], k: usize) -> (Vec<i64>, Vec<i64>) {
        let (high, low) = poly_split(p, k);
        (trimmed(high), trimmed(low))
    }

    #[test]
    fn high_part_comes_first() {
        assert_eq!(split(&[1, 2, 3, 4, 5], 2), (vec![3, 4, 5], vec![1, 2]));
    }

    #[test]
    fn split_at_zero() {
        assert_eq!(split(&[1, 2], 0), (vec![1, 2], vec![]));
    }

    #[test]
    fn split_beyond_the_degree() {
        assert_eq!(split(&[1, 2], 5), (vec![], vec![1, 2]));
        assert_eq!(split(&[], 1), (vec![], vec![]));
    }
}
