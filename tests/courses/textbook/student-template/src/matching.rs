pub fn matching(haystack: &str, pattern: &str) -> Vec<usize> {
    let _ = (haystack, pattern);
    todo!()
}
