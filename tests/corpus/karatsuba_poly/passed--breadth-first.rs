// Expands all subproblems level by level in a VecDeque, leaves of at most 7, then folds back.
use crate::ring::Ring;

use std::collections::VecDeque;
pub fn karatsuba_poly<T: Ring>(p: &[T], q: &[T]) -> Vec<T> {
    let mut n = p.len().max(q.len()).max(1).next_power_of_two();
    let top = n;
    let pad = |p: &[T]| {
        let mut v = p.to_vec();
        v.resize(top, T::zero());
        v
    };
    let mut w = VecDeque::from([(pad(p), pad(q))]);
    while n > 7 {
        n /= 2;
        for _ in 0..w.len() {
            let (a, b) = w.pop_front().unwrap();
            let s = |a: &[T]| (0..n).map(|i| a[i] + a[i + n]).collect::<Vec<T>>();
            w.push_back((a[..n].to_vec(), b[..n].to_vec()));
            w.push_back((a[n..].to_vec(), b[n..].to_vec()));
            w.push_back((s(&a), s(&b)))
        }
    }
    let mut r: VecDeque<Vec<T>> = w
        .into_iter()
        .map(|(a, b)| {
            let mut c = vec![T::zero(); 2 * n];
            for i in 0..n {
                for j in 0..n {
                    c[i + j] += a[i] * b[j]
                }
            }
            c
        })
        .collect();
    while r.len() > 1 {
        let (l, h, m) = (
            r.pop_front().unwrap(),
            r.pop_front().unwrap(),
            r.pop_front().unwrap(),
        );
        let k = l.len();
        let mut c = [l.clone(), h.clone()].concat();
        for i in 0..k {
            c[i + k / 2] += m[i] - l[i] - h[i]
        }
        r.push_back(c)
    }
    r.pop_front().unwrap()
}
