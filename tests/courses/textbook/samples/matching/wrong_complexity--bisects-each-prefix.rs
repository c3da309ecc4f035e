// Finds the common prefix at every index by a binary search on hashes: n log n for long patterns.
const P: u128 = (1 << 61) - 1;
const BASE: u128 = 1_000_000_007;

fn prefixes(s: &str) -> Vec<u128> {
    let mut h = vec![0];
    for b in s.bytes() {
        h.push((h[h.len() - 1] * BASE + b as u128) % P);
    }
    h
}

pub fn matching(haystack: &str, pattern: &str) -> Vec<usize> {
    let (text, wanted, m) = (prefixes(haystack), prefixes(pattern), pattern.len());
    let powers: Vec<u128> = std::iter::successors(Some(1), |x| Some(x * BASE % P)).take(m + 1).collect();
    let mut out = Vec::new();
    for i in 0..(haystack.len() + 1).saturating_sub(m) {
        let (mut lo, mut hi) = (0, m);
        while lo < hi {
            let mid = (lo + hi + 1) / 2;
            if (text[i + mid] + (P - text[i]) * powers[mid]) % P == wanted[mid] {
                lo = mid;
            } else {
                hi = mid - 1;
            }
        }
        if lo == m {
            out.push(i);
        }
    }
    out
}
