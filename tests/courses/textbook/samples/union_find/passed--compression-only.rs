// Recursive path compression with no ranks: amortised O(log n).
fn find(parent: &mut Vec<usize>, x: usize) -> usize {
    if parent[x] != x {
        let up = parent[x];
        parent[x] = find(parent, up);
    }
    parent[x]
}

pub fn union_find(count: usize, ops: &[(bool, usize, usize)]) -> Vec<bool> {
    let mut parent = Vec::from_iter(0..count);
    let mut out = vec![];
    for &(join, a, b) in ops {
        let ra = find(&mut parent, a);
        let rb = find(&mut parent, b);
        if join {
            parent[ra] = rb;
        } else {
            out.push(ra == rb);
        }
    }
    out
}
