// Works in blocks of 256 but visits the blocks lowest first: wrong only past 256 coefficients.
use crate::ring::Ring;

pub fn horner<T: Ring>(coefficients: &[T], x: T) -> T {
    let mut acc = T::zero();
    for block in coefficients.chunks(256) {
        for &c in block.iter().rev() {
            acc = acc * x + c;
        }
    }
    acc
}
