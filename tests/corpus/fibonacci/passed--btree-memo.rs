// Memoised recursion in a HashMap.
use crate::ring::Ring;

use std::collections::HashMap;
fn f<T: Ring>(n: u32, m: &mut HashMap<u32, T>) -> T {
    if n < 2 {
        return T::one();
    }
    if let Some(v) = m.get(&n) {
        return *v;
    }
    let r = f(n - 1, m) + f(n - 2, m);
    m.insert(n, r);
    r
}
pub fn fibonacci<T: Ring>(n: u32) -> T {
    f(n, &mut HashMap::new())
}
