use crate::ring::Ring;

pub fn power<T: Ring>(mut x: T, mut n: u64) -> T {
    let mut result = T::one();
    while n > 0 {
        if n % 2 == 1 {
            result *= x;
        }
        x *= x;
        n /= 2;
    }
    result
}
