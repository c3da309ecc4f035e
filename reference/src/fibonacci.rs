use crate::ring::Ring;

/// Computes F(n), where F(0) = F(1) = 1, in O(n) additions.
///
/// Recursing on n - 1 and n - 2 computes the same terms over and over. Going
/// upwards computes each once, and only needs to remember the last two.
pub fn fibonacci<T: Ring>(n: u32) -> T {
    let (mut previous, mut current) = (T::one(), T::one());
    for _ in 1..n {
        (previous, current) = (current, previous + current);
    }
    current
}
