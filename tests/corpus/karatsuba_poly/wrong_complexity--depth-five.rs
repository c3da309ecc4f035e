// Five levels of Karatsuba, then schoolbook.
use crate::ring::Ring;

fn k<T: Ring>(a: &[T], b: &[T], e: u32) -> Vec<T> {
    let n = a.len();
    let mut c = vec![T::zero(); 2 * n];
    if n <= 8 || e == 0 {
        for i in 0..n {
            for j in 0..n {
                c[i + j] += a[i] * b[j]
            }
        }
        return c;
    }
    let h = n / 2;
    let d = |a: &[T]| (0..h).map(|i| a[i] - a[i + h]).collect::<Vec<T>>();
    let (l, u, m) = (
        k(&a[..h], &b[..h], e - 1),
        k(&a[h..], &b[h..], e - 1),
        k(&d(a), &d(b), e - 1),
    );
    for i in 0..n {
        c[i] += l[i];
        c[i + n] += u[i];
        c[i + h] += l[i] + u[i] - m[i]
    }
    c
}
pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let n = p.len().max(q.len()).next_power_of_two();
    let (mut a, mut b) = (p.to_vec(), q.to_vec());
    a.resize(n, T::zero());
    b.resize(n, T::zero());
    k(&a, &b, 5)
}
