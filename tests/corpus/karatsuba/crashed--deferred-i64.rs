// Carries deferred in i64 only when base is at most 10^8: overflows on long operands in such a base.

type W = i64;
const CUT: usize = 16;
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
fn k(a: &[W], b: &[W]) -> Vec<W> {
    let n = a.len();
    let mut c = vec![0; 2 * n];
    if n <= CUT {
        for i in 0..n {
            for j in 0..n {
                c[i + j] += a[i] * b[j]
            }
        }
        return c;
    }
    let h = n / 2;
    let d = |a: &[W]| (0..h).map(|i| a[i] - a[i + h]).collect::<Vec<W>>();
    let (l, u, m) = (k(&a[..h], &b[..h]), k(&a[h..], &b[h..]), k(&d(a), &d(b)));
    for i in 0..n {
        c[i] += l[i];
        c[i + n] += u[i];
        c[i + h] += l[i] + u[i] - m[i]
    }
    c
}
pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    if base <= 100_000_000 {
        let n = a.len().max(b.len()).next_power_of_two();
        let f = |a: &[u32]| {
            (0..n)
                .map(|i| *a.get(i).unwrap_or(&0) as W)
                .collect::<Vec<_>>()
        };
        let mut c = 0;
        return tr(k(&f(a), &f(b))
            .iter()
            .map(|v| {
                c += v;
                let d = c % base as W;
                c /= base as W;
                d as u32
            })
            .collect());
    }
    if a.len().min(b.len()) < 32 {
        return school(a, b, base);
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
