// Reads the exponent's binary text and multiplies the stored squares; has compiler warnings.
use crate::ring::Ring;
use std::ops::Mul;

pub fn power<T: Ring>(x: T, n: u64) -> T {
    let mut Bits = format!("{:b}", n);
    let mut count = 0;
    let mut squares = vec![x];
    for i in 1..Bits.len() {
        let last = *squares.last().unwrap();
        squares.push(last * last);
        count += 1;
    }
    Bits.chars()
        .rev()
        .zip(squares)
        .filter(|(c, _)| *c == '1')
        .map(|(_, s)| s)
        .product()
}
