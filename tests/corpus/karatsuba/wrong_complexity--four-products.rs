// Splits in halves but makes all four products: quadratic.
fn accumulate(x: &[u32], y: &[u32], into: &mut [u128]) {
    if x.len() < 8 || y.len() < 8 {
        for (i, &p) in x.iter().enumerate() {
            for (j, &q) in y.iter().enumerate() {
                into[i + j] += p as u128 * q as u128;
            }
        }
        return;
    }
    let (i, j) = (x.len() / 2, y.len() / 2);
    accumulate(&x[..i], &y[..j], into);
    accumulate(&x[..i], &y[j..], &mut into[j..]);
    accumulate(&x[i..], &y[..j], &mut into[i..]);
    accumulate(&x[i..], &y[j..], &mut into[i + j..]);
}

pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let mut sums = vec![0; a.len() + b.len()];
    accumulate(a, b, &mut sums);
    for i in 1..sums.len() {
        sums[i] += sums[i - 1] / base as u128;
    }
    sums.iter().map(|s| (s % base as u128) as u32).collect()
}
