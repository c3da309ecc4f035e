// Memo that looks only at its last four entries, so it misses and goes over the budget.
use crate::ring::Ring;

fn g<T: Ring>(x: T, n: u64, m: &mut Vec<(u64, T)>) -> T {
    if n < 2 {
        return if n == 0 { T::one() } else { x };
    }
    if let Some(v) = m.iter().rev().take(4).find(|e| e.0 == n) {
        return v.1;
    }
    let r = g(x, n / 2, m) * g(x, n - n / 2, m);
    m.push((n, r));
    r
}
pub fn power<T: Ring>(x: T, n: u64) -> T {
    g(x, n, &mut vec![])
}
