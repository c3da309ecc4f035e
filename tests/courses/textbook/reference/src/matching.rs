pub fn matching(haystack: &str, pattern: &str) -> Vec<usize> {
    let joined = format!("{pattern}#{haystack}").into_bytes();
    let mut border = vec![0; joined.len()];
    for i in 1..joined.len() {
        let mut k = border[i - 1];
        while k > 0 && joined[i] != joined[k] {
            k = border[k - 1];
        }
        border[i] = k + usize::from(joined[i] == joined[k]);
    }
    (0..joined.len()).filter(|&i| border[i] == pattern.len()).map(|i| i - 2 * pattern.len()).collect()
}
