// Table of repeated squares in a HashMap.
use crate::ring::Ring;

use std::collections::HashMap;
pub fn power<T: Ring>(x: T, n: u64) -> T {
    let k = 64 - n.leading_zeros();
    let mut t = HashMap::new();
    t.insert(0, x);
    for i in 1..k {
        let y = t[&(i - 1)];
        t.insert(i, y * y);
    }
    (0..k).filter(|i| n >> i & 1 == 1).map(|i| t[&i]).product()
}
