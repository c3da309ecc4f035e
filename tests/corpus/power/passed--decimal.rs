// Works on the decimal digits of n as a String; tenth power in four products.
use crate::ring::Ring;

pub fn power<T: Ring>(x: T, n: u64) -> T {
    let mut t = vec![T::one(), x];
    for i in 1..9 {
        t.push(t[i] * x)
    }
    let mut r = T::one();
    for c in n.to_string().bytes() {
        let a = r * r;
        let b = a * a * r;
        r = b * b * t[(c - b'0') as usize];
        println!("{r:?}")
    }
    r
}
