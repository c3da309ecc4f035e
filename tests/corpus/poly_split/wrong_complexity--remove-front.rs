// Moves the low part out with remove(0): k times n moves.
use crate::ring::Ring;

pub fn poly_split<T: Ring>(p: &[T], k: usize) -> (Vec<T>, Vec<T>) {
    let mut a = p.to_vec();
    let mut b = Vec::new();
    while b.len() < k && !a.is_empty() {
        b.push(a.remove(0));
    }
    (a, b)
}
