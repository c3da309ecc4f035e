// Packs digits into words of up to 2^60 and multiplies those schoolbook: a small constant, but quadratic.
pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let base = base as u128;
    let width = (1u128 << 60).ilog(base) as usize;
    let word = base.pow(width as u32);
    let to_words = |s: &[u32]| {
        s.chunks(width)
            .map(|c| c.iter().rev().fold(0, |w, &d| w * base + d as u128))
            .collect::<Vec<u128>>()
    };
    let (x, y) = (to_words(a), to_words(b));
    let mut z = vec![0; x.len() + y.len()];
    for i in 0..x.len() {
        let mut c = 0;
        for j in 0..y.len() {
            c += z[i + j] + x[i] * y[j];
            z[i + j] = c % word;
            c /= word;
        }
        z[i + y.len()] = c;
    }
    let mut digits = vec![];
    for mut w in z {
        for _ in 0..width {
            digits.push((w % base) as u32);
            w /= base;
        }
    }
    digits
}
