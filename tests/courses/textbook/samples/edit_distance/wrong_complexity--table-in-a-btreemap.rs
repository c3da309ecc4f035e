// Keeps the table in a BTreeMap: each cell costs log n, so n^2 log n.
use std::collections::BTreeMap;

pub fn edit_distance(a: &str, b: &str) -> usize {
    let (a, b) = (a.as_bytes(), b.as_bytes());
    let mut d: BTreeMap<(usize, usize), usize> = BTreeMap::new();
    for i in 0..=a.len() {
        for j in 0..=b.len() {
            let mut best = i + j;
            if i > 0 && j > 0 {
                let replace = d[&(i - 1, j - 1)] + usize::from(a[i - 1] != b[j - 1]);
                best = replace.min(d[&(i - 1, j)] + 1).min(d[&(i, j - 1)] + 1);
            }
            d.insert((i, j), best);
        }
    }
    d[&(a.len(), b.len())]
}
