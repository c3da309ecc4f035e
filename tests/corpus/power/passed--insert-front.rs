// Builds the bit list with insert(0), at most 64 bytes.
use crate::ring::Ring;

pub fn power<T: Ring>(x: T, mut n: u64) -> T {
    let mut b: Vec<u8> = vec![];
    while n > 0 {
        b.insert(0, (n % 2) as u8);
        n /= 2
    }
    let mut r = T::one();
    while !b.is_empty() {
        r = r * r;
        if b.remove(0) == 1 {
            r *= x
        }
    }
    r
}
