// Bit length from f64 log2 rounded up by ceil: wrong just above large powers of two.
use crate::ring::Ring;

pub fn power<T: Ring>(x: T, n: u64) -> T {
    if n == 0 {
        return T::one();
    }
    let bits = if n.is_power_of_two() {
        n.trailing_zeros() + 1
    } else {
        (n as f64).log2().ceil() as u32
    };
    let mut r = T::one();
    for i in (0..bits).rev() {
        r = r * r;
        if n >> i & 1 == 1 {
            r *= x
        }
    }
    r
}
