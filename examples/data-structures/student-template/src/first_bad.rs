/// Returns the least version below `n` that is bad. Once one is bad, all later ones are.
///
/// - Never call `is_bad` on `n` or above.
/// - Complexity: O(log n) calls of `is_bad`.
pub fn first_bad(n: u64, is_bad: &mut dyn FnMut(u64) -> bool) -> Option<u64> {
    // Replace these two lines with your solution.
    let _ = (n, is_bad);
    todo!()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn in_the_middle() {
        assert_eq!(first_bad(10, &mut |version| version >= 6), Some(6));
    }

    #[test]
    fn none_is_bad() {
        assert_eq!(first_bad(10, &mut |_| false), None);
        assert_eq!(first_bad(0, &mut |_| panic!("there is no version to test")), None);
    }

    #[test]
    fn few_calls() {
        let mut calls = 0;
        let mut is_bad = |version| {
            calls += 1;
            version >= 700_000
        };
        assert_eq!(first_bad(1_000_000, &mut is_bad), Some(700_000));
        assert!(calls < 100);
    }
}
