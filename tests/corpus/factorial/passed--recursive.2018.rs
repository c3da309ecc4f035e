// The recursive definition.
use crate::ring::Ring;

pub fn factorial<T: Ring>(n: u32) -> T {
    if n == 0 {
        T::one()
    } else {
        T::from(n as i32) * factorial::<T>(n - 1)
    }
}
