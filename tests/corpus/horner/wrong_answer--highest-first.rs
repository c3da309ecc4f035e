// Reads the coefficients as if the highest came first.
use crate::ring::Ring;

pub fn horner<T: Ring>(coefficients: &[T], x: T) -> T {
    let mut y = T::zero();
    for c in coefficients {
        y = y * x + *c;
    }
    y
}
