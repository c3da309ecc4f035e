// Recurses on floor and ceiling halves with a HashMap memo.
use crate::ring::Ring;

use std::collections::HashMap;
fn g<T: Ring>(x: T, n: u64, m: &mut HashMap<u64, T>) -> T {
    if n == 0 {
        return T::one();
    }
    if n == 1 {
        return x;
    }
    if let Some(v) = m.get(&n) {
        return *v;
    }
    let r = g(x, n / 2, m) * g(x, n - n / 2, m);
    m.insert(n, r);
    r
}
pub fn power<T: Ring>(x: T, n: u64) -> T {
    g(x, n, &mut HashMap::new())
}
