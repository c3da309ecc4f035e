use crate::ring::Ring;

/// Computes F(n) in `T`, where F(0) = F(1) = 1 and F(n) = F(n-1) + F(n-2).
///
/// - Input: any `n` from 0. The result soon outgrows every machine integer, so
///   add in `T`.
/// - Complexity: O(n). Following the definition to the letter is exponential.
pub fn fibonacci<T: Ring>(n: u32) -> T {
    // Replace these two lines with your solution.
    let _ = n;
    todo!()
}

#[cfg(test)]
mod tests {
    use super::fibonacci;

    #[test]
    fn first_terms() {
        let terms: Vec<i64> = (0..8).map(fibonacci).collect();
        assert_eq!(terms, [1, 1, 2, 3, 5, 8, 13, 21]);
    }

    #[test]
    fn a_later_term() {
        assert_eq!(fibonacci::<i64>(30), 1_346_269);
    }
}
