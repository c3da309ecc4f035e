// Doubling identities with two recursive calls and no memo... linear calls on pairs.
use crate::ring::Ring;

fn f<T: Ring>(n: u32) -> (T, T) {
    if n == 0 {
        return (T::zero(), T::one());
    }
    let a = f::<T>(n / 2).0;
    let b = f::<T>(n / 2).1;
    let (c, d) = (a * (b + b - a), a * a + b * b);
    if n % 2 == 0 {
        (c, d)
    } else {
        (d, c + d)
    }
}
pub fn fibonacci<T: Ring>(n: u32) -> T {
    f(n).1
}
