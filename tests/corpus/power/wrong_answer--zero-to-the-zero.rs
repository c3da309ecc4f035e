// A shortcut for x = 0 comes before the test for n = 0, so 0^0 gives 0.
use crate::ring::Ring;

pub fn power<T: Ring>(x: T, n: u64) -> T {
    if x == T::zero() {
        return x;
    }
    if n == 0 {
        return T::one();
    }
    let y = power(x, n / 2);
    if n % 2 == 0 {
        y * y
    } else {
        y * y * x
    }
}
