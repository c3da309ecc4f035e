// Additions normalise by repeated passes from the top: quadratic on long carry chains.

fn tr(mut v: Vec<u32>) -> Vec<u32> {
    while v.last() == Some(&0) {
        v.pop();
    }
    v
}
fn add(a: &[u32], b: &[u32], s: usize, base: u32) -> Vec<u32> {
    let mut r = a.to_vec();
    r.resize(a.len().max(b.len() + s) + 1, 0);
    for i in 0..b.len() {
        r[i + s] += b[i]
    }
    while r.iter().any(|&d| d >= base) {
        for i in (0..r.len() - 1).rev() {
            if r[i] >= base {
                r[i] -= base;
                r[i + 1] += 1
            }
        }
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
pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    if a.len().min(b.len()) <= 16 {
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
