// Keeps every partial value in a HashMap, prints each.
use crate::ring::Ring;

use std::collections::HashMap;
pub fn horner<T: Ring>(c: &[T], x: T) -> T {
    let mut b = HashMap::new();
    b.insert(c.len(), T::zero());
    for i in (0..c.len()).rev() {
        let v = b[&(i + 1)] * x + c[i];
        dbg!(i, v);
        b.insert(i, v);
    }
    b[&0]
}
