// Union by size, no compression, parents in a BTreeMap: log n links at log n each, so n log^2 n on equal joins.
use std::collections::BTreeMap;

fn find(parent: &BTreeMap<usize, usize>, mut x: usize) -> usize {
    while let Some(&up) = parent.get(&x) {
        x = up;
    }
    x
}

pub fn union_find(count: usize, ops: &[(bool, usize, usize)]) -> Vec<bool> {
    let mut parent = BTreeMap::new();
    let mut size = vec![1usize; count];
    let mut out = Vec::new();
    for &(join, a, b) in ops {
        let (a, b) = (find(&parent, a), find(&parent, b));
        if !join {
            out.push(a == b);
        } else if a != b {
            let (top, under) = if size[a] >= size[b] { (a, b) } else { (b, a) };
            parent.insert(under, top);
            size[top] += size[under];
        }
    }
    out
}
