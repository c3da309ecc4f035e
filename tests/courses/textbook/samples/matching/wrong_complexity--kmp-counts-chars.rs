// Knuth-Morris-Pratt, but the loop's test counts the text's chars each time, so n^2.
pub fn matching(haystack: &str, pattern: &str) -> Vec<usize> {
    let (t, p) = (haystack.as_bytes(), pattern.as_bytes());
    let mut lps = vec![0; p.len()];
    let mut k = 0;
    for i in 1..p.len() {
        while k > 0 && p[i] != p[k] {
            k = lps[k - 1];
        }
        if p[i] == p[k] {
            k += 1;
        }
        lps[i] = k;
    }
    let (mut i, mut j) = (0, 0);
    let mut out = Vec::new();
    while i < haystack.chars().count() {
        if t[i] == p[j] {
            i += 1;
            j += 1;
            if j == p.len() {
                out.push(i - j);
                j = lps[j - 1];
            }
        } else if j > 0 {
            j = lps[j - 1];
        } else {
            i += 1;
        }
    }
    out
}
