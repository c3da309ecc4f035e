// Plain loop up to 16, then an explicit stack of Strings.
use crate::ring::Ring;

pub fn power<T: Ring>(x: T, n: u64) -> T {
    if n <= 16 {
        return (0..n).map(|_| x).product();
    }
    let mut s: Vec<String> = vec![];
    let mut k = n;
    while k > 0 {
        if k % 2 == 1 {
            s.push("mul".into());
            k -= 1
        } else {
            s.push("square".into());
            k /= 2
        }
    }
    let mut r = T::one();
    while let Some(o) = s.pop() {
        r = if o == "mul" { r * x } else { r * r }
    }
    r
}
