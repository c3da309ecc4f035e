// Long multiplication, column by column: quadratic.
pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let mut digits = Vec::new();
    let mut column: u128 = 0;
    for k in 0..a.len() + b.len() {
        for i in (k + 1).saturating_sub(b.len())..a.len().min(k + 1) {
            column += a[i] as u128 * b[k - i] as u128;
        }
        digits.push((column % base as u128) as u32);
        column /= base as u128;
    }
    digits
}
