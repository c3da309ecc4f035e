// Works in wrapping u64 and widens at the end: wrong only past n = 2^38.
fn f(n: u64) -> u64 {
    match n {
        1 => 1,
        _ => f(n / 2).wrapping_mul(3).wrapping_add(n.wrapping_mul(5)),
    }
}

pub fn recurrence(n: u64) -> u128 {
    f(n).into()
}
