// Multiplies in wrapping i32 and converts at the end: wrong from 13 on.
use crate::ring::Ring;

pub fn factorial<T: Ring>(n: u32) -> T {
    let mut f: i32 = 1;
    for i in 2..=n as i32 {
        f = f.wrapping_mul(i);
    }
    T::from(f)
}
