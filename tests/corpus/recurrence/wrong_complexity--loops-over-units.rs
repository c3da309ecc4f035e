// Adds 5 once for each unit of n instead of multiplying: linear.
pub fn recurrence(n: u64) -> u128 {
    if n == 1 {
        return 1;
    }
    let mut total = 3 * recurrence(n / 2);
    for _ in 0..n {
        total += 5;
    }
    total
}
