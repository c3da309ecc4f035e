// Never clears its output, so reused scratch space corrupts the second level of recursion; cutoff 256.
use crate::ring::Ring;

fn multiply<T: Ring>(out: &mut [T], f: &[T], g: &[T], work: &mut [T]) {
    let n = f.len();

    if n <= 256 {
        for i in 0..n {
            for j in 0..n {
                out[i + j] += f[i] * g[j];
            }
        }
        return;
    }
    if n % 2 == 1 {
        let top = n - 1;
        multiply(&mut out[..2 * top], &f[..top], &g[..top], work);
        for i in 0..top {
            out[top + i] += f[top] * g[i] + f[i] * g[top];
        }
        out[2 * top] += f[top] * g[top];
        return;
    }
    let m = n / 2;
    multiply(&mut out[..n], &f[..m], &g[..m], work);
    multiply(&mut out[n..], &f[m..], &g[m..], work);
    let (sums, rest) = work.split_at_mut(n);
    let (mid, rest) = rest.split_at_mut(n);
    for i in 0..m {
        sums[i] = f[i] + f[m + i];
        sums[m + i] = g[i] + g[m + i];
    }
    multiply(mid, &sums[..m], &sums[m..], rest);
    for i in 0..n {
        mid[i] -= out[i] + out[n + i];
    }
    for i in 0..n {
        out[m + i] += mid[i];
    }
}

pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let n = std::cmp::max(p.len(), q.len());
    let mut inputs = vec![T::zero(); 2 * n];
    inputs[..p.len()].copy_from_slice(p);
    inputs[n..n + q.len()].copy_from_slice(q);
    let mut out = vec![T::zero(); 2 * n];
    multiply(
        &mut out,
        &inputs[..n],
        &inputs[n..],
        &mut vec![T::zero(); 4 * n],
    );
    out
}
