// Computes each power by squaring: n log n multiplications.
use crate::ring::Ring;

fn pow<T: Ring>(x: T, k: usize) -> T {
    if k == 0 {
        T::one()
    } else if k % 2 == 0 {
        pow(x * x, k / 2)
    } else {
        x * pow(x * x, k / 2)
    }
}

pub fn horner<T: Ring>(coefficients: &[T], x: T) -> T {
    coefficients
        .iter()
        .enumerate()
        .map(|(k, &c)| c * pow(x, k))
        .sum()
}
