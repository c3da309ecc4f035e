// Three products, but shifts with insert(0) once per place: quadratic moving.
const SEUIL: usize = 32;

fn nettoie(mut v: Vec<u32>) -> Vec<u32> {
    while v.last() == Some(&0) {
        v.pop();
    }
    v
}

fn add(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let mut res = Vec::new();
    let mut retenue = 0;
    for i in 0..a.len().max(b.len()) {
        let s = a.get(i).unwrap_or(&0) + b.get(i).unwrap_or(&0) + retenue;
        res.push(s % base);
        retenue = s / base;
    }
    res.push(retenue);
    nettoie(res)
}

fn sub(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let mut res = Vec::new();
    let mut borrow = 0;
    for i in 0..a.len() {
        let take = b.get(i).unwrap_or(&0) + borrow;
        borrow = u32::from(a[i] < take);
        res.push(a[i] + borrow * base - take);
    }
    nettoie(res)
}

fn decale(a: &[u32], k: usize) -> Vec<u32> {
    let mut res = a.to_vec();
    for _ in 0..k {
        res.insert(0, 0);
    }
    res
}

fn naif(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let base = base as u64;
    let mut res = vec![0u32; a.len() + b.len()];
    for i in 0..a.len() {
        let mut retenue = 0;
        for j in 0..b.len() {
            let t = res[i + j] as u64 + a[i] as u64 * b[j] as u64 + retenue;
            res[i + j] = (t % base) as u32;
            retenue = t / base;
        }
        res[i + b.len()] = retenue as u32;
    }
    nettoie(res)
}

pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    if a.len() <= SEUIL || b.len() <= SEUIL {
        return naif(a, b, base);
    }
    let m = a.len().max(b.len()) / 2;
    let (a0, a1) = a.split_at(m.min(a.len()));
    let (b0, b1) = b.split_at(m.min(b.len()));
    let z0 = karatsuba(a0, b0, base);
    let z2 = karatsuba(a1, b1, base);
    let both = karatsuba(&add(a0, a1, base), &add(b0, b1, base), base);
    let z1 = sub(&sub(&both, &z0, base), &z2, base);
    add(&add(&z0, &decale(&z1, m), base), &decale(&z2, 2 * m), base)
}
