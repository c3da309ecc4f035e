// Rabin-Karp modulo 2^61 - 1, trusting the hash.
const P: u128 = (1 << 61) - 1;
const BASE: u128 = 972_663_749_113;

fn hash(bytes: &[u8]) -> u128 {
    bytes.iter().fold(0, |h, &b| (h * BASE + b as u128) % P)
}

pub fn matching(haystack: &str, pattern: &str) -> Vec<usize> {
    let (t, m) = (haystack.as_bytes(), pattern.len());
    if m > t.len() {
        return vec![];
    }
    let wanted = hash(pattern.as_bytes());
    let top = (0..m).fold(1, |x, _| x * BASE % P);
    let mut h = hash(&t[..m]);
    let mut out = Vec::new();
    for i in 0..=t.len() - m {
        if h == wanted {
            out.push(i);
        }
        if i + m < t.len() {
            h = (h * BASE + t[i + m] as u128 + (P - top) * t[i] as u128) % P;
        }
    }
    out
}
