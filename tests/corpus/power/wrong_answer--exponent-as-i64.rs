// Casts the exponent to i64, so from 2^63 on it is negative and the answer is 1.
use crate::ring::Ring;

fn puissance<T: Ring>(x: T, n: i64) -> T {
    if n <= 0 {
        T::one()
    } else if n % 2 == 0 {
        puissance(x * x, n / 2)
    } else {
        x * puissance(x * x, n / 2)
    }
}

pub fn power<T: Ring>(x: T, n: u64) -> T {
    puissance(x, n as i64)
}
