// Binary splitting.
use crate::ring::Ring;

fn p<T: Ring>(a: u32, b: u32) -> T {
    if a > b {
        T::one()
    } else if a == b {
        T::from(a as i32)
    } else {
        p::<T>(a, (a + b) / 2) * p((a + b) / 2 + 1, b)
    }
}
pub fn factorial<T: Ring>(n: u32) -> T {
    p(1, n)
}
