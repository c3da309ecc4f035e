// score: 7
use std::collections::HashMap;

pub fn lcs(a: &[u8], b: &[u8]) -> usize {
    longest(a, b, &mut HashMap::new())
}

fn longest(a: &[u8], b: &[u8], known: &mut HashMap<(usize, usize), usize>) -> usize {
    if a.is_empty() || b.is_empty() {
        return 0;
    }
    if let Some(&length) = known.get(&(a.len(), b.len())) {
        return length;
    }
    let length = match a[0] == b[0] {
        true => 1 + longest(&a[1..], &b[1..], known),
        false => longest(&a[1..], b, known).max(longest(a, &b[1..], known)),
    };
    known.insert((a.len(), b.len()), length);
    length
}
