// Packs digits into limbs of up to 10^9, runs Karatsuba on the limbs (cutoff 24), and unpacks.
type Limbs = Vec<i128>;

fn plus(x: &[i128], y: &[i128]) -> Limbs {
    (0..x.len().max(y.len()))
        .map(|i| x.get(i).unwrap_or(&0) + y.get(i).unwrap_or(&0))
        .collect()
}

fn multiply(x: &[i128], y: &[i128]) -> Limbs {
    let mut z = vec![0; x.len() + y.len()];
    if x.len().min(y.len()) <= 24 {
        for i in 0..x.len() {
            for j in 0..y.len() {
                z[i + j] += x[i] * y[j];
            }
        }
        return z;
    }
    let k = x.len().max(y.len()).div_ceil(2);
    let (xl, xh) = x.split_at(k.min(x.len()));
    let (yl, yh) = y.split_at(k.min(y.len()));
    let mut put = |part: &[i128], offset: usize, sign: i128| {
        z.iter_mut()
            .skip(offset)
            .zip(part)
            .for_each(|(t, p)| *t += sign * p);
    };
    let ll = multiply(xl, yl);
    let hh = multiply(xh, yh);
    put(&multiply(&plus(xl, xh), &plus(yl, yh)), k, 1);
    put(&ll, 0, 1);
    put(&ll, k, -1);
    put(&hh, k, -1);
    put(&hh, 2 * k, 1);
    z
}

pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let base = base as i128;
    let (mut per_limb, mut big) = (1, base);
    while big * base <= 1_000_000_000 {
        big *= base;
        per_limb += 1;
    }
    let pack = |digits: &[u32]| -> Limbs {
        digits
            .chunks(per_limb)
            .map(|c| c.iter().rfold(0, |v, &d| v * base + d as i128))
            .collect()
    };
    let mut answer = Vec::new();
    let mut pending = 0;
    for limb in multiply(&pack(a), &pack(b)) {
        pending += limb;
        for _ in 0..per_limb {
            answer.push((pending % base) as u32);
            pending /= base;
        }
    }
    answer
}
