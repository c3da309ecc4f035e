// Recursive, prints the remaining slice at each call.
use crate::ring::Ring;

pub fn horner<T: Ring>(c: &[T], x: T) -> T {
    println!("horner({:?})", c);
    if c.is_empty() {
        T::zero()
    } else {
        c[0] + x * horner(&c[1..], x)
    }
}
