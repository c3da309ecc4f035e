// Recursion on suffixes, remembered in a HashMap by their lengths.
use std::collections::HashMap;

fn go(a: &[u8], b: &[u8], memo: &mut HashMap<(u32, u32), u32>) -> u32 {
    let key = (a.len() as u32, b.len() as u32);
    if a.is_empty() || b.is_empty() {
        return key.0 + key.1;
    }
    if let Some(&known) = memo.get(&key) {
        return known;
    }
    let best = if a[0] == b[0] {
        go(&a[1..], &b[1..], memo)
    } else {
        1 + go(&a[1..], b, memo).min(go(a, &b[1..], memo)).min(go(&a[1..], &b[1..], memo))
    };
    memo.insert(key, best);
    best
}

pub fn edit_distance(a: &str, b: &str) -> usize {
    go(a.as_bytes(), b.as_bytes(), &mut HashMap::new()) as usize
}
