// Starts from the literal 0, which is not a T: does not compile.
use crate::ring::Ring;

pub fn horner<T: Ring>(coefficients: &[T], x: T) -> T {
    let mut acc: T = 0;
    for &c in coefficients.iter().rev() {
        acc = acc * x + c;
    }
    acc
}
