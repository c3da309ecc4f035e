/// Computes f(n), where f(1) = 1 and f(n) = 3·f(floor(n/2)) + 5n.
///
/// - Input: any `n` from 1 to `u64::MAX`. The result always fits in a `u128`.
/// - Complexity: O(log n).
pub fn recurrence(n: u64) -> u128 {
    // Replace these two lines with your solution.
    let _ = n;
    todo!()
}

#[cfg(test)]
mod tests {
    use super::recurrence;

    #[test]
    fn first_terms() {
        assert_eq!([1, 2, 3, 4].map(recurrence), [1, 13, 18, 59]);
    }

    #[test]
    fn powers_of_two() {
        for k in 0..12 {
            assert_eq!(recurrence(1 << k), 11 * 3_u128.pow(k) - 10 * 2_u128.pow(k));
        }
    }

    #[test]
    fn halves_round_down() {
        assert_eq!(recurrence(1000), 352_718);
    }
}
