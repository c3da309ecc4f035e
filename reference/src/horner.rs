use crate::ring::Ring;

/// Evaluates a polynomial at `x`, as c0 + x·(c1 + x·(c2 + ...)).
///
/// No power of `x` is ever computed, so degree n costs n multiplications and n
/// additions.
pub fn horner<T: Ring>(coefficients: &[T], x: T) -> T {
    let Some((&leading, lower)) = coefficients.split_last() else {
        return T::zero();
    };
    let mut value = leading;
    for &coefficient in lower.iter().rev() {
        value = value * x + coefficient;
    }
    value
}
