// Sums columns in wrapping u64 and carries at the end: wrong only for long operands in large bases.
fn conv(a: &[u64], b: &[u64]) -> Vec<u64> {
    let n = a.len();
    let mut c = vec![0u64; 2 * n];
    if n <= 8 {
        for k in 0..n * n {
            let (i, j) = (k / n, k % n);
            c[i + j] = c[i + j].wrapping_add(a[i].wrapping_mul(b[j]));
        }
        return c;
    }
    let (al, ar) = a.split_at(n / 2);
    let (bl, br) = b.split_at(n / 2);
    let sa: Vec<u64> = al.iter().zip(ar).map(|(x, y)| x + y).collect();
    let sb: Vec<u64> = bl.iter().zip(br).map(|(x, y)| x + y).collect();
    let (l, r, s) = (conv(al, bl), conv(ar, br), conv(&sa, &sb));
    c[..n].copy_from_slice(&l);
    c[n..].copy_from_slice(&r);
    for i in 0..n {
        c[n / 2 + i] = c[n / 2 + i]
            .wrapping_add(s[i])
            .wrapping_sub(l[i])
            .wrapping_sub(r[i]);
    }
    c
}

pub fn karatsuba(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let n = a.len().max(b.len()).next_power_of_two();
    let pad = |v: &[u32]| -> Vec<u64> {
        v.iter()
            .map(|&d| d as u64)
            .chain(std::iter::repeat(0))
            .take(n)
            .collect()
    };
    let mut carry = 0u64;
    conv(&pad(a), &pad(b))
        .into_iter()
        .map(|c| {
            let t = c.wrapping_add(carry);
            carry = t / base as u64;
            (t % base as u64) as u32
        })
        .collect()
}
