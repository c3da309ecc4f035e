// Karatsuba with a cutoff, but for four levels at most.
fn trim(mut v: Vec<u32>) -> Vec<u32> {
    while v.last() == Some(&0) {
        v.pop();
    }
    v
}
fn add(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let mut r = Vec::new();
    let mut c = 0;
    for i in 0..a.len().max(b.len()) {
        let s = a.get(i).unwrap_or(&0) + b.get(i).unwrap_or(&0) + c;
        r.push(s % base);
        c = s / base;
    }
    r.push(c);
    trim(r)
}
fn sub(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let mut r = Vec::new();
    let mut c = 0;
    for i in 0..a.len() {
        let mut s = a[i] as i64 - *b.get(i).unwrap_or(&0) as i64 - c;
        c = 0;
        if s < 0 {
            s += base as i64;
            c = 1;
        }
        r.push(s as u32);
    }
    trim(r)
}
fn shift(a: &[u32], k: usize) -> Vec<u32> {
    let mut r = vec![0; k];
    r.extend(a);
    r
}
fn school(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let mut r = vec![0u32; a.len() + b.len()];
    for (i, &x) in a.iter().enumerate() {
        let mut c = 0u64;
        for (j, &y) in b.iter().enumerate() {
            let t = x as u64 * y as u64 + r[i + j] as u64 + c;
            r[i + j] = (t % base as u64) as u32;
            c = t / base as u64;
        }
        r[i + b.len()] = c as u32;
    }
    trim(r)
}
fn mul(a: &[u32], b: &[u32], base: u32, depth: u32) -> Vec<u32> {
    if a.is_empty() || b.is_empty() {
        return vec![];
    }
    let n = a.len().max(b.len());
    if n <= 16 || depth == 4 {
        return school(a, b, base);
    }
    let h = n / 2;
    let (a0, a1) = a.split_at(h.min(a.len()));
    let (b0, b1) = b.split_at(h.min(b.len()));
    let lo = mul(a0, b0, base, depth + 1);
    let hi = mul(a1, b1, base, depth + 1);
    let mid = sub(
        &sub(
            &mul(&add(a0, a1, base), &add(b0, b1, base), base, depth + 1),
            &lo,
            base,
        ),
        &hi,
        base,
    );
    add(&add(&lo, &shift(&mid, h), base), &shift(&hi, 2 * h), base)
}
pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    mul(a, b, base, 0)
}
