// Keeps a String of the exponents met, one to_string per level.
use crate::ring::Ring;

fn g<T: Ring>(x: T, n: u64, t: &mut Vec<String>) -> T {
    t.push(n.to_string());
    if n == 0 {
        return T::one();
    }
    let y = g(x * x, n / 2, t);
    if n % 2 == 1 {
        y * x
    } else {
        y
    }
}
pub fn power<T: Ring>(x: T, n: u64) -> T {
    let mut t = vec![];
    let r = g(x, n, &mut t);
    println!("{}", t.join(" -> "));
    r
}
