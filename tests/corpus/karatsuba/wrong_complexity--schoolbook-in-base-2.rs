// Bits are taken to be too small to split, so it is quadratic in base 2 alone.
const CUTOFF: usize = 32;

fn trim(mut v: Vec<u32>) -> Vec<u32> {
    while v.last() == Some(&0) {
        v.pop();
    }
    v
}

fn add(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let mut out = Vec::new();
    let mut carry = 0;
    for i in 0..a.len().max(b.len()) {
        let s = a.get(i).unwrap_or(&0) + b.get(i).unwrap_or(&0) + carry;
        out.push(s % base);
        carry = s / base;
    }
    out.push(carry);
    trim(out)
}

fn sub(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let mut out = Vec::new();
    let mut borrow = 0;
    for i in 0..a.len() {
        let take = b.get(i).unwrap_or(&0) + borrow;
        borrow = u32::from(a[i] < take);
        out.push(a[i] + borrow * base - take);
    }
    trim(out)
}

fn shift(a: &[u32], k: usize) -> Vec<u32> {
    let mut out = vec![0; k];
    out.extend_from_slice(a);
    out
}

fn schoolbook(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let base = base as u64;
    let mut out = vec![0u32; a.len() + b.len()];
    for i in 0..a.len() {
        let mut carry = 0;
        for j in 0..b.len() {
            let t = out[i + j] as u64 + a[i] as u64 * b[j] as u64 + carry;
            out[i + j] = (t % base) as u32;
            carry = t / base;
        }
        out[i + b.len()] = carry as u32;
    }
    trim(out)
}

pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    if base == 2 || a.len() <= CUTOFF || b.len() <= CUTOFF {
        return schoolbook(a, b, base);
    }
    let m = a.len().max(b.len()) / 2;
    let (a0, a1) = a.split_at(m.min(a.len()));
    let (b0, b1) = b.split_at(m.min(b.len()));
    let z0 = karatsuba(a0, b0, base);
    let z2 = karatsuba(a1, b1, base);
    let both = karatsuba(&add(a0, a1, base), &add(b0, b1, base), base);
    let z1 = sub(&sub(&both, &z0, base), &z2, base);
    add(&add(&z0, &shift(&z1, m), base), &shift(&z2, 2 * m), base)
}
