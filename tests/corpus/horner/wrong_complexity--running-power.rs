// Keeps a running power of x: linear, but two multiplications per coefficient.
use crate::ring::Ring;

pub fn horner<T: Ring>(coefficients: &[T], x: T) -> T {
    let mut sum = T::zero();
    let mut xi = T::one();
    for &a in coefficients {
        sum += a * xi;
        xi *= x;
    }
    sum
}
