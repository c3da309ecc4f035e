// The product of 1 to n, from an iterator.
use crate::ring::Ring;

pub fn factorial<T: Ring>(n: u32) -> T {
    (1..=n).map(|k| T::from(k as i32)).product()
}
