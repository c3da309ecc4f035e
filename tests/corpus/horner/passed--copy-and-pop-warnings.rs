// Makes one linear copy and pops from it; has compiler warnings.
use crate::ring::Ring;
use std::collections::VecDeque;

pub fn horner<T: Ring>(coefficients: &[T], mut x: T) -> T {
    let degree = coefficients.len();
    let mut Stack = coefficients.to_vec();
    let mut r = T::default();
    while let Some(c) = Stack.pop() {
        r = (r * x + c);
    }
    return r;
}
