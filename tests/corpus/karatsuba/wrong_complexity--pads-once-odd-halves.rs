// Pads to an even length once, then goes schoolbook at the first odd half: quadratic at 2 mod 4.
fn kara(x: &[u128], y: &[u128]) -> Vec<u128> {
    let n = x.len();
    let mut prod = vec![0; 2 * n];
    if n <= 16 || n % 2 == 1 {
        for (i, u) in x.iter().enumerate() {
            for (j, v) in y.iter().enumerate() {
                prod[i + j] += u * v;
            }
        }
        return prod;
    }
    let h = n / 2;
    let sum_halves = |v: &[u128]| -> Vec<u128> { (0..h).map(|i| v[i] + v[h + i]).collect() };
    let low = kara(&x[..h], &y[..h]);
    let high = kara(&x[h..2 * h], &y[h..2 * h]);
    let mid = kara(&sum_halves(x), &sum_halves(y));
    for i in 0..2 * h {
        prod[i] += low[i];
        prod[i + h] += mid[i] - low[i] - high[i];
        prod[i + 2 * h] += high[i];
    }
    prod
}

pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let size = a.len().max(b.len()).next_multiple_of(2);
    let padded = |v: &[u32]| {
        let mut w: Vec<u128> = v.iter().map(|&d| d as u128).collect();
        w.resize(size, 0);
        w
    };
    let mut carry = 0;
    let mut digits = Vec::with_capacity(2 * size);
    for column in kara(&padded(a), &padded(b)) {
        carry += column;
        digits.push((carry % base as u128) as u32);
        carry /= base as u128;
    }
    digits
}
