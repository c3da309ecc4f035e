// Packs digits into limbs up to 10^9, polynomial Karatsuba with cutoff 32 limbs, unpacks.

type W = i128;
const CUT: usize = 32;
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
    let base = base as W;
    let (mut g, mut big) = (1, base);
    while big * base <= 1_000_000_000 {
        big *= base;
        g += 1
    }
    let n = a.len().max(b.len()).div_ceil(g).next_power_of_two();
    let f = |a: &[u32]| {
        let mut v: Vec<W> = a
            .chunks(g)
            .map(|c| c.iter().rev().fold(0, |r, &d| r * base + d as W))
            .collect();
        v.resize(n, 0);
        v
    };
    let mut c = 0;
    let mut r = vec![];
    for v in k(&f(a), &f(b)) {
        c += v;
        for _ in 0..g {
            r.push((c % base) as u32);
            c /= base
        }
    }
    r
}
