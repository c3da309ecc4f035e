/// Returns the length of a longest common subsequence of `a` and `b`.
///
/// - Time: O(|a| * |b|).
/// - Memory: O(|a| + |b|).
pub fn lcs(a: &[u8], b: &[u8]) -> usize {
    // Replace these two lines with your solution.
    let _ = (a, b);
    todo!()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn letters_may_be_left_out() {
        assert_eq!(lcs(b"stone", b"longest"), 3);
    }

    #[test]
    fn each_byte_is_used_once() {
        assert_eq!(lcs(b"aaa", b"a"), 1);
        assert_eq!(lcs(b"a", b"aaa"), 1);
    }

    #[test]
    fn nothing_in_common() {
        assert_eq!(lcs(b"abc", b"xyz"), 0);
        assert_eq!(lcs(b"", b"xyz"), 0);
    }
}
