// The Z function of the pattern followed by the text.
fn z_function(s: &[u8]) -> Vec<usize> {
    let mut z = vec![0; s.len()];
    let (mut l, mut r) = (0, 0);
    for i in 1..s.len() {
        let known = if i < r { z[i - l].min(r - i) } else { 0 };
        z[i] = known + s[known..].iter().zip(&s[i + known..]).take_while(|(a, b)| a == b).count();
        if i + z[i] > r {
            (l, r) = (i, i + z[i]);
        }
    }
    z
}

pub fn matching(haystack: &str, pattern: &str) -> Vec<usize> {
    let z = z_function((pattern.to_owned() + haystack).as_bytes());
    z[pattern.len()..].iter().enumerate().filter(|(_, &len)| len >= pattern.len()).map(|(i, _)| i).collect()
}
