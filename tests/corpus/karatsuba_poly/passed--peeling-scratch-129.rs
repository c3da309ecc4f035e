// Writes into preallocated buffers and peels the top coefficient at odd lengths; cutoff 129.
use crate::ring::Ring;

fn mul_into<T: Ring>(out: &mut [T], x: &[T], y: &[T], scratch: &mut [T]) {
    let n = x.len();
    out.fill(T::zero());
    if n <= 129 {
        for i in 0..n {
            for j in 0..n {
                out[i + j] += x[i] * y[j];
            }
        }
        return;
    }
    if n % 2 == 1 {
        let top = n - 1;
        mul_into(&mut out[..2 * top], &x[..top], &y[..top], scratch);
        for i in 0..top {
            out[top + i] += x[top] * y[i] + x[i] * y[top];
        }
        out[2 * top] += x[top] * y[top];
        return;
    }
    let m = n / 2;
    mul_into(&mut out[..n], &x[..m], &y[..m], scratch);
    mul_into(&mut out[n..], &x[m..], &y[m..], scratch);
    let (sums, rest) = scratch.split_at_mut(n);
    let (mid, rest) = rest.split_at_mut(n);
    for i in 0..m {
        sums[i] = x[i] + x[m + i];
        sums[m + i] = y[i] + y[m + i];
    }
    mul_into(mid, &sums[..m], &sums[m..], rest);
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
    mul_into(
        &mut out,
        &inputs[..n],
        &inputs[n..],
        &mut vec![T::zero(); 4 * n],
    );
    out
}
