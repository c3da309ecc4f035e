// Carries two consecutive terms.
use crate::ring::Ring;

pub fn fibonacci<T: Ring>(n: u32) -> T {
    let (mut current, mut next) = (T::one(), T::one());
    for _ in 0..n {
        (current, next) = (next, current + next);
    }
    current
}
