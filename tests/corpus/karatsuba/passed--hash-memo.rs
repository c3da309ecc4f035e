// Memoises products in a HashMap, cutoff 48.

use std::collections::HashMap;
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
type M = HashMap<(Vec<u32>, Vec<u32>), Vec<u32>>;
fn k(a: &[u32], b: &[u32], base: u32, t: &mut M) -> Vec<u32> {
    let key = (a.to_vec(), b.to_vec());
    if let Some(r) = t.get(&key) {
        return r.clone();
    }
    let r = if a.len().min(b.len()) < 48 {
        school(a, b, base)
    } else {
        let h = a.len().max(b.len()) / 2;
        let (a0, a1) = a.split_at(h.min(a.len()));
        let (b0, b1) = b.split_at(h.min(b.len()));
        let l = k(a0, b0, base, t);
        let u = k(a1, b1, base, t);
        let m = k(&add(a0, a1, 0, base), &add(b0, b1, 0, base), base, t);
        let m = sub(&sub(&m, &l, base), &u, base);
        add(&add(&l, &m, h, base), &u, 2 * h, base)
    };
    t.insert(key, r.clone());
    r
}
pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    k(a, b, base, &mut M::new())
}
