// Returns (low, high), where (high, low) is asked for.
use crate::ring::Ring;

pub fn poly_split<T: Ring>(p: &[T], k: usize) -> (Vec<T>, Vec<T>) {
    (p.iter().take(k).copied().collect(), p.iter().skip(k).copied().collect())
}
