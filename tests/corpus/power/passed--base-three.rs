// Cubes instead of squaring: at most four multiplications per ternary digit.
use crate::ring::Ring;

pub fn power<T: Ring>(x: T, n: u64) -> T {
    match n {
        0 => T::one(),
        1 => x,
        2 => x * x,
        _ => power(x * x * x, n / 3) * power(x, n % 3),
    }
}
