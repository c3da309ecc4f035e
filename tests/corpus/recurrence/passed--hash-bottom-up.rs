// Fills a HashMap from the top bit down.

pub fn recurrence(n: u64) -> u128 {
    let mut m = std::collections::HashMap::new();
    m.insert(1, 1u128);
    for s in (0..n.ilog2()).rev() {
        let k = n >> s;
        let v = 3 * m[&(k / 2)] + 5 * k as u128;
        m.insert(k, v);
    }
    m[&n]
}
