// Recursion on the tail of the slice, as deep as the polynomial is long.
use crate::ring::Ring;

pub fn horner<T: Ring>(coefficients: &[T], x: T) -> T {
    match coefficients {
        [] => T::zero(),
        [constant, rest @ ..] => *constant + x * horner(rest, x),
    }
}
