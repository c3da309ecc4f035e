// Floating FFT above 300 digits for bases up to 1000.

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
type C = (f64, f64);
fn cm(a: C, b: C) -> C {
    (a.0 * b.0 - a.1 * b.1, a.0 * b.1 + a.1 * b.0)
}
fn fft(a: Vec<C>, s: f64) -> Vec<C> {
    let n = a.len();
    if n == 1 {
        return a;
    }
    let e = fft(a.iter().step_by(2).copied().collect(), s);
    let o = fft(a.iter().skip(1).step_by(2).copied().collect(), s);
    (0..n)
        .map(|i| {
            let t = s * std::f64::consts::TAU * i as f64 / n as f64;
            let x = cm((t.cos(), t.sin()), o[i % (n / 2)]);
            (e[i % (n / 2)].0 + x.0, e[i % (n / 2)].1 + x.1)
        })
        .collect()
}
fn big(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let n = (a.len() + b.len()).next_power_of_two();
    let f = |a: &[u32]| {
        fft(
            (0..n)
                .map(|i| (*a.get(i).unwrap_or(&0) as f64, 0.))
                .collect(),
            1.,
        )
    };
    let z = fft(
        f(a).into_iter().zip(f(b)).map(|(x, y)| cm(x, y)).collect(),
        -1.,
    );
    let mut c = 0;
    tr(z.iter()
        .map(|v| {
            c += (v.0 / n as f64).round() as u128;
            let d = c % base as u128;
            c /= base as u128;
            d as u32
        })
        .collect())
}
pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    if a.len().min(b.len()) < 32 {
        return school(a, b, base);
    }
    if base <= 1000 && a.len().min(b.len()) > 300 {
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
