use std::collections::HashMap;

pub fn lcs(a: &[u8], b: &[u8]) -> usize {
    let mut table: HashMap<(usize, usize), usize> = HashMap::new();
    for i in 1..=a.len() {
        for j in 1..=b.len() {
            let at = |i: usize, j: usize| table.get(&(i % 2, j)).copied().unwrap_or(0);
            let best = if a[i - 1] == b[j - 1] { at(i - 1, j - 1) + 1 } else { at(i - 1, j).max(at(i, j - 1)) };
            table.insert((i % 2, j), best);
        }
    }
    table.get(&(a.len() % 2, b.len())).copied().unwrap_or(0)
}
