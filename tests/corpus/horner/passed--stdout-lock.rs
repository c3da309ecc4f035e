// Writes each step on a locked stdout.
use crate::ring::Ring;

use std::io::Write;
pub fn horner<T: Ring>(c: &[T], x: T) -> T {
    let mut o = std::io::stdout().lock();
    let mut d: std::collections::LinkedList<T> = c.iter().copied().collect();
    let mut r = T::zero();
    while let Some(k) = d.pop_back() {
        r = r * x + k;
        writeln!(o, "step {} value {:?}", d.len(), r).unwrap();
        o.flush().unwrap()
    }
    r
}
