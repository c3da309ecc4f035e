// Three recursive calls with a HashMap memo.

use std::collections::HashMap;
fn f(n: u64, m: &mut HashMap<u64, u128>) -> u128 {
    if n == 1 {
        return 1;
    }
    if let Some(v) = m.get(&n) {
        return *v;
    }
    let r = f(n / 2, m) + f(n / 2, m) + f(n / 2, m) + 5 * n as u128;
    m.insert(n, r);
    r
}
pub fn recurrence(n: u64) -> u128 {
    f(n, &mut HashMap::new())
}
