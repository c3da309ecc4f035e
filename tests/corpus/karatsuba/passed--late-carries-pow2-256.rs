// Pads to a power of two, convolves in u128 with a cutoff of 256, and carries once at the end.
fn convolve(x: &[u128], y: &[u128]) -> Vec<u128> {
    let n = x.len();
    let mut r = vec![0; 2 * n];
    if n <= 256 {
        for (i, u) in x.iter().enumerate() {
            for (j, v) in y.iter().enumerate() {
                r[i + j] += u * v;
            }
        }
        return r;
    }
    let h = n / 2;
    let fold = |v: &[u128]| -> Vec<u128> { (0..h).map(|i| v[i] + v[h + i]).collect() };
    let low = convolve(&x[..h], &y[..h]);
    let high = convolve(&x[h..2 * h], &y[h..2 * h]);
    let mid = convolve(&fold(x), &fold(y));
    for i in 0..2 * h {
        r[i] += low[i];
        r[i + h] += mid[i] - low[i] - high[i];
        r[i + 2 * h] += high[i];
    }
    r
}

pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let size = a.len().max(b.len()).next_power_of_two();
    let widen = |v: &[u32]| {
        let mut w: Vec<u128> = v.iter().map(|&d| d as u128).collect();
        w.resize(size, 0);
        w
    };
    let mut carry = 0;
    let mut digits = Vec::with_capacity(2 * size);
    for column in convolve(&widen(a), &widen(b)) {
        carry += column;
        digits.push((carry % base as u128) as u32);
        carry /= base as u128;
    }
    digits
}
