// Builds each factor by adding 1 to itself k times: quadratic.
use crate::ring::Ring;

fn number<T: Ring>(k: u32) -> T {
    (0..k).map(|_| T::one()).sum()
}

pub fn factorial<T: Ring>(n: u32) -> T {
    let mut res = T::one();
    for k in 1..=n {
        res *= number(k);
    }
    res
}
