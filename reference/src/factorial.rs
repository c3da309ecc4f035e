use crate::ring::Ring;

/// Computes n!, in n multiplications.
pub fn factorial<T: Ring>(n: u32) -> T {
    let mut product = T::one();
    // Counted in `T`, because `T::from` takes an i32 and not every u32 is one.
    let mut factor = T::zero();
    for _ in 0..n {
        factor += T::one();
        product *= factor;
    }
    product
}
