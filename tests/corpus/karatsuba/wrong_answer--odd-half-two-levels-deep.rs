// Pads to even only once, so an odd half above 256 loses its top digit: first wrong at 513 digits.
fn columns_of(lhs: &[u128], rhs: &[u128]) -> Vec<u128> {
    let n = lhs.len();
    let mut r = vec![0; 2 * n];
    if n <= 256 {
        for (i, u) in lhs.iter().enumerate() {
            for (j, v) in rhs.iter().enumerate() {
                r[i + j] += u * v;
            }
        }
        return r;
    }
    let h = n / 2;
    let halves_added = |v: &[u128]| -> Vec<u128> { (0..h).map(|i| v[i] + v[h + i]).collect() };
    let low = columns_of(&lhs[..h], &rhs[..h]);
    let high = columns_of(&lhs[h..2 * h], &rhs[h..2 * h]);
    let mid = columns_of(&halves_added(lhs), &halves_added(rhs));
    for i in 0..2 * h {
        r[i] += low[i];
        r[i + h] += mid[i] - low[i] - high[i];
        r[i + 2 * h] += high[i];
    }
    r
}

pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let size = a.len().max(b.len()).next_multiple_of(2);
    let extend = |v: &[u32]| {
        let mut w: Vec<u128> = v.iter().map(|&d| d as u128).collect();
        w.resize(size, 0);
        w
    };
    let mut carry = 0;
    let mut digits = Vec::with_capacity(2 * size);
    for column in columns_of(&extend(a), &extend(b)) {
        carry += column;
        digits.push((carry % base as u128) as u32);
        carry /= base as u128;
    }
    digits
}
