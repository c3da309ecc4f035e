// Calls find again after each match: each call reads the whole pattern, so n^2 when matches overlap.
pub fn matching(haystack: &str, pattern: &str) -> Vec<usize> {
    let mut found = Vec::new();
    let mut from = 0;
    while let Some(offset) = haystack[from..].find(pattern) {
        found.push(from + offset);
        from += offset + 1;
    }
    found
}
