// Copies the polynomial and splits off its high part.
use crate::ring::Ring;

pub fn poly_split<T: Ring>(p: &[T], k: usize) -> (Vec<T>, Vec<T>) {
    let mut low = p.to_vec();
    let high = low.split_off(k.min(p.len()));
    (high, low)
}
