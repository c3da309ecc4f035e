/// Computes f(n), where f(1) = 1 and f(n) = 3·f(floor(n/2)) + 5n, in O(log n).
///
/// f is the cost of an algorithm that makes three recursive calls, but computing
/// it takes only one, multiplied by 3.
pub fn recurrence(n: u64) -> u128 {
    if n <= 1 {
        return 1;
    }
    // Widen before multiplying: 5n may not fit in a u64.
    3 * recurrence(n / 2) + 5 * u128::from(n)
}
