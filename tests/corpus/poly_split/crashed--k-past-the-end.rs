// Slices at k without checking it: panics when k exceeds the length.
use crate::ring::Ring;

pub fn poly_split<T: Ring>(p: &[T], k: usize) -> (Vec<T>, Vec<T>) {
    (p[k..].to_vec(), p[..k].to_vec())
}
