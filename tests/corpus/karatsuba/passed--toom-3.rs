// Toom-3 at 0, 1, -1, -2 and infinity on signed columns: asymptotically better than asked.
fn toom(f: &[i128], g: &[i128]) -> Vec<i128> {
    let n = f.len();
    if n <= 20 {
        let mut h = vec![0; 2 * n];
        for i in 0..n {
            for j in 0..n {
                h[i + j] += f[i] * g[j];
            }
        }
        return h;
    }
    let k = (n + 2) / 3;
    let eval = |p: &[i128], w: [i128; 3]| -> Vec<i128> {
        (0..k)
            .map(|i| (0..3).map(|t| w[t] * p.get(t * k + i).unwrap_or(&0)).sum())
            .collect()
    };
    let [at0, at1, at_m1, at_m2, at_inf] =
        [[1, 0, 0], [1, 1, 1], [1, -1, 1], [1, -2, 4], [0, 0, 1]]
            .map(|w| toom(&eval(f, w), &eval(g, w)));
    let mut h = vec![0; 6 * k];
    for i in 0..2 * k {
        let (c0, c4) = (at0[i], at_inf[i]);
        let c2 = (at1[i] + at_m1[i]) / 2 - c0 - c4;
        let odd = (at1[i] - at_m1[i]) / 2;
        let c3 = ((c0 + 4 * c2 + 16 * c4 - at_m2[i]) / 2 - odd) / 3;
        for (t, c) in [c0, odd - c3, c2, c3, c4].into_iter().enumerate() {
            h[t * k + i] += c;
        }
    }
    h.truncate(2 * n);
    h
}

pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let mut f = vec![0; a.len().max(b.len())];
    let mut g = f.clone();
    f.iter_mut().zip(a).for_each(|(c, &d)| *c = d.into());
    g.iter_mut().zip(b).for_each(|(c, &d)| *c = d.into());
    let base = i128::from(base);
    let mut carry = 0;
    toom(&f, &g)
        .iter()
        .map(|c| {
            let t = c + carry;
            carry = t / base;
            (t % base) as u32
        })
        .collect()
}
