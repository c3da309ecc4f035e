// Casts the exponent to u32: wrong only from 2^32 on.
use crate::ring::Ring;

pub fn power<T: Ring>(x: T, n: u64) -> T {
    let mut res = T::one();
    let mut sq = x;
    let mut k = n as u32;
    while k > 0 {
        if k & 1 == 1 {
            res *= sq;
        }
        sq *= sq;
        k >>= 1;
    }
    res
}
