use crate::ring::Ring;

/// Computes n! = 1·2·...·n in `T`.
///
/// - Input: any `n` from 0, with 0! = 1. The result soon outgrows every machine
///   integer, so multiply in `T`.
/// - Complexity: O(n).
pub fn factorial<T: Ring>(n: u32) -> T {
    // Replace these two lines with your solution.
    let _ = n;
    todo!()
}

#[cfg(test)]
mod tests {
    use super::factorial;

    #[test]
    fn empty_product() {
        assert_eq!(factorial::<i64>(0), 1);
    }

    #[test]
    fn small_values() {
        assert_eq!(factorial::<i64>(1), 1);
        assert_eq!(factorial::<i64>(5), 120);
    }

    #[test]
    fn beyond_32_bits() {
        assert_eq!(factorial::<i64>(15), 1_307_674_368_000);
    }
}
