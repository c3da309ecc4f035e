// Splits three levels deep and then multiplies schoolbook: quadratic.
use std::cmp::max;

fn split_mul(x: Vec<u128>, y: Vec<u128>, depth: usize) -> Vec<u128> {
    let n = x.len();

    let mut res = vec![0u128; 2 * n];
    if n < 4 || depth == 3 {
        for i in 0..n {
            for j in 0..n {
                res[i + j] += x[i] * y[j];
            }
        }
        return res;
    }
    let m = n / 2;
    let mut sx = vec![];
    let mut sy = vec![];
    for i in 0..m {
        sx.push(x[i] + x[m + i]);
        sy.push(y[i] + y[m + i]);
    }
    let low = split_mul(x[..m].to_vec(), y[..m].to_vec(), depth + 1);
    let high = split_mul(x[m..2 * m].to_vec(), y[m..2 * m].to_vec(), depth + 1);
    let sums = split_mul(sx, sy, depth + 1);
    for i in 0..2 * m {
        res[i] += low[i];
        res[m + i] += sums[i] - high[i] - low[i];
        res[2 * m + i] += high[i];
    }
    if n % 2 == 1 {
        for i in 0..n - 1 {
            res[n - 1 + i] += x[n - 1] * y[i] + y[n - 1] * x[i];
        }
        res[2 * n - 2] += x[n - 1] * y[n - 1];
    }
    return res;
}

pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let n = max(a.len(), b.len());
    let mut x = vec![0; n];
    let mut y = vec![0; n];
    for i in 0..a.len() {
        x[i] = a[i] as u128;
    }
    for i in 0..b.len() {
        y[i] = b[i] as u128;
    }
    let mut carry = 0;
    let mut out = vec![];
    for c in split_mul(x, y, 0) {
        out.push(((c + carry) % base as u128) as u32);
        carry = (c + carry) / base as u128;
    }

    return out;
}
