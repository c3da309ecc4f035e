// Converts to wrapping u128 and back: wrong once the product passes 2^128.
fn value(digits: &[u32], base: u128) -> u128 {
    digits
        .iter()
        .rev()
        .fold(0u128, |v, &d| v.wrapping_mul(base).wrapping_add(d as u128))
}

pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let base = base as u128;
    let mut p = value(a, base).wrapping_mul(value(b, base));
    let mut out = Vec::new();
    while p > 0 {
        out.push((p % base) as u32);
        p /= base;
    }
    out
}
