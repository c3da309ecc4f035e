// Two recursive calls: exponential.
use crate::ring::Ring;

pub fn fibonacci<T: Ring>(n: u32) -> T {
    match n {
        0 | 1 => T::one(),
        _ => fibonacci::<T>(n - 1) + fibonacci::<T>(n - 2),
    }
}
