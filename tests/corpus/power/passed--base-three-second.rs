// Cubes recursively.
use crate::ring::Ring;

pub fn power<T: Ring>(x: T, n: u64) -> T {
    if n == 0 {
        return T::one();
    }
    let y = power(x, n / 3);
    [y, y, y]
        .into_iter()
        .chain(std::iter::repeat(x).take((n % 3) as usize))
        .product()
}
