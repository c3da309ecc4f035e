// Number-theoretic transforms modulo three primes, joined by the Chinese remainder theorem: n log n.
const PRIMES: [u64; 3] = [998_244_353, 469_762_049, 167_772_161];

fn pow_mod(mut x: u64, mut e: u64, p: u64) -> u64 {
    let mut r = 1;
    x %= p;
    while e > 0 {
        if e & 1 == 1 {
            r = r * x % p;
        }
        x = x * x % p;
        e >>= 1;
    }
    r
}

fn transform(v: &[u64], root: u64, p: u64) -> Vec<u64> {
    let n = v.len();
    if n == 1 {
        return v.to_vec();
    }
    let part = |start: usize| {
        let half: Vec<u64> = v[start..].iter().step_by(2).copied().collect();
        transform(&half, root * root % p, p)
    };
    let (even, odd) = (part(0), part(1));
    let mut out = vec![0; n];
    let mut w = 1;
    for i in 0..n / 2 {
        let t = w * odd[i] % p;
        out[i] = (even[i] + t) % p;
        out[i + n / 2] = (even[i] + p - t) % p;
        w = w * root % p;
    }
    out
}

fn convolution(a: &[u32], b: &[u32], p: u64) -> Vec<u64> {
    let n = (a.len() + b.len()).next_power_of_two();
    // 3 generates the units modulo each of the primes.
    let root = pow_mod(3, (p - 1) / n as u64, p);
    let spectrum = |s: &[u32]| {
        let mut v: Vec<u64> = s.iter().map(|&d| d as u64 % p).collect();
        v.resize(n, 0);
        transform(&v, root, p)
    };
    let scale = pow_mod(n as u64, p - 2, p);
    let pointwise: Vec<u64> = spectrum(a)
        .iter()
        .zip(spectrum(b))
        .map(|(x, y)| x * y % p * scale % p)
        .collect();
    transform(&pointwise, pow_mod(root, p - 2, p), p)
}

pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let [p, q, r] = PRIMES;
    let [xp, xq, xr] = PRIMES.map(|m| convolution(a, b, m));
    let (inv_p, inv_pq) = (pow_mod(p, q - 2, q), pow_mod(p * q, r - 2, r));
    let mut digits = vec![];
    let mut carry = 0u128;
    for i in 0..a.len() + b.len() {
        let low = xp[i] + p * ((xq[i] + q - xp[i] % q) * inv_p % q);
        let top = (xr[i] + r - low % r) * inv_pq % r;
        carry += low as u128 + (p * q) as u128 * top as u128;
        digits.push((carry % base as u128) as u32);
        carry /= base as u128;
    }
    digits
}
