// Cutoff 256 with a clumsy base case that adds up shifted rows.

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
pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    if a.len().min(b.len()) <= 256 {
        let (a, b) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        let mut r = vec![];
        for (i, &x) in a.iter().enumerate() {
            let mut row = vec![0; i];
            let mut c = 0u64;
            for &y in b {
                c += x as u64 * y as u64;
                row.push((c % base as u64) as u32);
                c /= base as u64
            }
            row.push(c as u32);
            r = add(&r, &row, 0, base)
        }
        return r;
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
