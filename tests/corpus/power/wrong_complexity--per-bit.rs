// Squares afresh for each set bit: log squared.
use crate::ring::Ring;

pub fn power<T: Ring>(x: T, n: u64) -> T {
    (0..64)
        .filter(|i| n >> i & 1 == 1)
        .map(|i| (0..i).fold(x, |y, _| y * y))
        .product()
}
