// Karatsuba with cutoff 256, and NTT from 4000 digits.

fn tr(mut v: Vec<u32>) -> Vec<u32> {
    while v.last() == Some(&0) {
        v.pop();
    }
    v
}
fn add(a: &[u32], b: &[u32], s: usize, base: u32) -> Vec<u32> {
    let mut r = a.to_vec();
    r.resize(a.len().max(b.len() + s) + 1, 0);
    let mut c = 0;
    for i in s..r.len() {
        let t = r[i] + c + b.get(i - s).unwrap_or(&0);
        r[i] = t % base;
        c = t / base
    }
    tr(r)
}
fn sub(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let mut c = 0;
    tr((0..a.len())
        .map(|i| {
            let t = a[i] + base - c - b.get(i).unwrap_or(&0);
            c = 1 - t / base;
            t % base
        })
        .collect())
}
fn school(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let mut r = vec![0; a.len() + b.len()];
    for i in 0..a.len() {
        let mut c = 0;
        for j in 0..b.len() {
            c += r[i + j] as u64 + a[i] as u64 * b[j] as u64;
            r[i + j] = (c % base as u64) as u32;
            c /= base as u64
        }
        r[i + b.len()] = c as u32
    }
    tr(r)
}
const P: u64 = 0xffff_ffff_0000_0001;
fn mu(a: u64, b: u64) -> u64 {
    (a as u128 * b as u128 % P as u128) as u64
}
fn ad(a: u64, b: u64) -> u64 {
    ((a as u128 + b as u128) % P as u128) as u64
}
fn pw(mut a: u64, mut e: u64) -> u64 {
    let mut r = 1;
    while e > 0 {
        if e & 1 == 1 {
            r = mu(r, a)
        }
        a = mu(a, a);
        e /= 2
    }
    r
}
fn ntt(a: Vec<u64>, w: u64) -> Vec<u64> {
    let n = a.len();
    if n == 1 {
        return a;
    }
    let e = ntt(a.iter().step_by(2).copied().collect(), mu(w, w));
    let o = ntt(a.iter().skip(1).step_by(2).copied().collect(), mu(w, w));
    let mut r = vec![0; n];
    let mut t = 1;
    for i in 0..n / 2 {
        let x = mu(t, o[i]);
        r[i] = ad(e[i], x);
        r[i + n / 2] = ad(e[i], P - x);
        t = mu(t, w)
    }
    r
}
fn big(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let n = (a.len() + b.len()).next_power_of_two();
    let w = pw(7, (P - 1) / n as u64);
    let f = |a: &[u32], s: u32| {
        ntt(
            (0..n)
                .map(|i| (a.get(i).unwrap_or(&0) >> s & 32767) as u64)
                .collect(),
            w,
        )
    };
    let mut z = vec![0u128; n];
    let inv = pw(n as u64, P - 2);
    for s in [0, 15] {
        for t in [0, 15] {
            let c = ntt(
                f(a, s)
                    .iter()
                    .zip(f(b, t))
                    .map(|(x, y)| mu(*x, y))
                    .collect(),
                pw(w, P - 2),
            );
            for i in 0..n {
                z[i] += (mu(c[i], inv) as u128) << (s + t)
            }
        }
    }
    let mut c = 0;
    tr(z.iter()
        .map(|v| {
            c += v;
            let d = c % base as u128;
            c /= base as u128;
            d as u32
        })
        .collect())
}
pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    if a.len().min(b.len()) <= 256 {
        return school(a, b, base);
    }
    if a.len().min(b.len()) >= 4000 {
        return big(a, b, base);
    }
    let h = a.len().max(b.len()) / 2;
    let (a0, a1) = a.split_at(h.min(a.len()));
    let (b0, b1) = b.split_at(h.min(b.len()));
    let l = karatsuba(a0, b0, base);
    let u = karatsuba(a1, b1, base);
    let m = karatsuba(&add(a0, a1, 0, base), &add(b0, b1, 0, base), base);
    let m = sub(&sub(&m, &l, base), &u, base);
    add(&add(&l, &m, h, base), &u, 2 * h, base)
}
