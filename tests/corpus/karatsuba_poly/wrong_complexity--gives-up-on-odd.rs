// Falls back to schoolbook at any odd length: fast only when the halves stay even.
use crate::ring::Ring;

fn go<T: Ring>(dst: &mut [T], x: &[T], y: &[T], tmp: &mut [T]) {
    let n = x.len();
    dst.fill(T::zero());
    if n <= 8 || n % 2 != 0 {
        for i in 0..n {
            for j in 0..n {
                dst[i + j] += x[i] * y[j];
            }
        }
        return;
    }

    let m = n / 2;
    go(&mut dst[..n], &x[..m], &y[..m], tmp);
    go(&mut dst[n..], &x[m..], &y[m..], tmp);
    let (sums, rest) = tmp.split_at_mut(n);
    let (mid, rest) = rest.split_at_mut(n);
    for i in 0..m {
        sums[i] = x[i] + x[m + i];
        sums[m + i] = y[i] + y[m + i];
    }
    go(mid, &sums[..m], &sums[m..], rest);
    for i in 0..n {
        mid[i] -= dst[i] + dst[n + i];
    }
    for i in 0..n {
        dst[m + i] += mid[i];
    }
}

pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let n = std::cmp::max(p.len(), q.len());
    let mut inputs = vec![T::zero(); 2 * n];
    inputs[..p.len()].copy_from_slice(p);
    inputs[n..n + q.len()].copy_from_slice(q);
    let mut dst = vec![T::zero(); 2 * n];
    go(
        &mut dst,
        &inputs[..n],
        &inputs[n..],
        &mut vec![T::zero(); 4 * n],
    );
    dst
}
