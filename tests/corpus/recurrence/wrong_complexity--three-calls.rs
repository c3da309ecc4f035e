// Three recursive calls on the same half: n^1.58.
pub fn recurrence(n: u64) -> u128 {
    if n <= 1 {
        return 1;
    }
    recurrence(n / 2) + recurrence(n / 2) + recurrence(n / 2) + 5 * (n as u128)
}
