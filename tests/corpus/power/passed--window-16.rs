// Fixed hexadecimal window from format!, plain loop up to 16... table built up to the largest digit.
use crate::ring::Ring;

pub fn power<T: Ring>(x: T, n: u64) -> T {
    let d: Vec<usize> = format!("{n:x}")
        .chars()
        .map(|c| c.to_digit(16).unwrap() as usize)
        .collect();
    let mut t = vec![T::one()];
    for i in 0..*d.iter().max().unwrap() {
        t.push(t[i] * x)
    }
    let mut r = t[d[0]];
    for &k in &d[1..] {
        for _ in 0..4 {
            r = r * r
        }
        r *= t[k]
    }
    r
}
