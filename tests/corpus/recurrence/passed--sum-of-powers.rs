// Closed sum with u128::pow for each term... running power kept.

pub fn recurrence(n: u64) -> u128 {
    let k = n.ilog2();
    (0..k)
        .map(|i| 5 * 3u128.pow(i) * (n >> i) as u128)
        .sum::<u128>()
        + 3u128.pow(k)
}
