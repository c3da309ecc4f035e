// Karatsuba for operands of the same length, long multiplication for all others: quadratic on those.
fn normalize(columns: Vec<i64>, base: i64) -> Vec<i64> {
    columns
        .into_iter()
        .scan(0, |carry, c| {
            let t = c + *carry;
            *carry = t.div_euclid(base);
            Some(t.rem_euclid(base))
        })
        .collect()
}

/// The sign and the absolute value of u - v, for equal lengths.
fn abs_diff(u: &[i64], v: &[i64], base: i64) -> (i64, Vec<i64>) {
    let sign = if u.iter().rev().lt(v.iter().rev()) {
        -1
    } else {
        1
    };
    (
        sign,
        normalize(u.iter().zip(v).map(|(p, q)| sign * (p - q)).collect(), base),
    )
}

fn same_length(u: &[i64], v: &[i64], base: i64) -> Vec<i64> {
    let len = u.len();
    let mut columns = vec![0; 2 * len];
    if len <= 17 {
        for (i, p) in u.iter().enumerate() {
            for (j, q) in v.iter().enumerate() {
                columns[i + j] += p * q % base;
                columns[i + j + 1] += p * q / base;
            }
        }
        return normalize(columns, base);
    }
    if len % 2 == 1 {
        let mut padded = same_length(&[u, &[0]].concat(), &[v, &[0]].concat(), base);
        padded.truncate(2 * len);
        return padded;
    }
    let half = len / 2;
    let (u_lo, u_hi) = u.split_at(half);
    let (v_lo, v_hi) = v.split_at(half);
    let (su, du) = abs_diff(u_lo, u_hi, base);
    let (sv, dv) = abs_diff(v_lo, v_hi, base);
    let lo = same_length(u_lo, v_lo, base);
    let hi = same_length(u_hi, v_hi, base);
    let cross = same_length(&du, &dv, base);
    for i in 0..len {
        columns[i] += lo[i];
        columns[i + half] += lo[i] + hi[i] - su * sv * cross[i];
        columns[i + len] += hi[i];
    }
    normalize(columns, base)
}

fn long_multiplication(a: &[u32], b: &[u32], base: u64) -> Vec<u32> {
    let mut total = vec![0; a.len() + b.len()];
    for (i, &p) in a.iter().enumerate() {
        let mut carry = 0;
        for (j, &q) in b.iter().chain(&[0]).enumerate() {
            carry += total[i + j] as u64 + p as u64 * q as u64;
            total[i + j] = (carry % base) as u32;
            carry /= base;
        }
    }
    total
}

pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    if a.len() != b.len() {
        return long_multiplication(a, b, base as u64);
    }
    let len = a.len();
    let load = |s: &[u32]| -> Vec<i64> {
        (0..len)
            .map(|i| s.get(i).map_or(0, |&d| d as i64))
            .collect()
    };
    same_length(&load(a), &load(b), base as i64)
        .into_iter()
        .map(|d| d as u32)
        .collect()
}
