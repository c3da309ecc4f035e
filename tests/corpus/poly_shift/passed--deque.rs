// Pushes zeros on the front of a VecDeque.
use crate::ring::Ring;

pub fn poly_shift<T: Ring>(p: &[T], k: usize) -> Vec<T> {
    let mut d: std::collections::VecDeque<T> = p.iter().copied().collect();
    for _ in 0..k {
        d.push_front(T::zero())
    }
    d.into()
}
