// Multiplies neighbours in a machine integer: wraps past 46341.
use crate::ring::Ring;

pub fn factorial<T: Ring>(n: u32) -> T {
    let mut r = T::one();
    let mut i = n as u64;
    while i > 1 {
        r *= T::from((i * (i - 1)) as i32);
        i -= 2
    }
    r
}
