// One recursive call, multiplied by three.
pub fn recurrence(n: u64) -> u128 {
    if n == 1 {
        1
    } else {
        3 * recurrence(n / 2) + 5 * n as u128
    }
}
