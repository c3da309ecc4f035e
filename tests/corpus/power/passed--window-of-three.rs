// Fixed window: a table of x^0 to x^7, and the exponent read in octal.
use crate::ring::Ring;

pub fn power<T: Ring>(x: T, n: u64) -> T {
    let mut table = [T::one(); 8];
    table[1] = x;
    for i in 2..8 {
        table[i] = table[i - 1] * x;
    }
    let mut digits = Vec::new();
    let mut rest = n;
    while rest != 0 {
        digits.push((rest % 8) as usize);
        rest /= 8;
    }
    let mut acc = table[digits.pop().unwrap_or(0)];
    while let Some(d) = digits.pop() {
        for _ in 0..3 {
            acc = acc * acc;
        }
        acc *= table[d];
    }
    acc
}
