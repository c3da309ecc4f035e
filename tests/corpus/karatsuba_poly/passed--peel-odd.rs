// Peels the top coefficient on odd lengths, cutoff 129.
use crate::ring::Ring;

fn k<T: Ring>(a: &[T], b: &[T]) -> Vec<T> {
    let n = a.len();
    if n < 129 {
        return (0..2 * n)
            .map(|s| {
                (0..n)
                    .filter(|&i| i <= s && s - i < n)
                    .map(|i| a[i] * b[s - i])
                    .sum()
            })
            .collect();
    }
    if n % 2 == 1 {
        let mut c = k(&a[..n - 1], &b[..n - 1]);
        c.resize(2 * n, T::zero());
        for i in 0..n - 1 {
            c[i + n - 1] += a[i] * b[n - 1] + b[i] * a[n - 1]
        }
        c[2 * n - 2] += a[n - 1] * b[n - 1];
        return c;
    }
    let h = n / 2;
    let d = |a: &[T]| (0..h).map(|i| a[i] + a[i + h]).collect::<Vec<T>>();
    let (l, u, m) = (k(&a[..h], &b[..h]), k(&a[h..], &b[h..]), k(&d(a), &d(b)));
    let mut c = [&l[..], &u[..]].concat();
    for i in 0..n {
        c[i + h] += m[i] - l[i] - u[i]
    }
    c
}
pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let n = p.len().max(q.len());
    let f = |p: &[T]| {
        p.iter()
            .copied()
            .chain(std::iter::repeat(T::zero()))
            .take(n)
            .collect::<Vec<T>>()
    };
    k(&f(p), &f(q))
}
