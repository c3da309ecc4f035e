// Links roots as they come and never shortens a path: a chain makes each find linear, so n^2.
pub fn union_find(count: usize, ops: &[(bool, usize, usize)]) -> Vec<bool> {
    let mut parent: Vec<usize> = (0..count).collect();
    let find = |parent: &[usize], mut x: usize| {
        while parent[x] != x {
            x = parent[x];
        }
        x
    };
    let mut out = Vec::new();
    for &(join, a, b) in ops {
        let (a, b) = (find(&parent, a), find(&parent, b));
        if join {
            parent[a] = b;
        } else {
            out.push(a == b);
        }
    }
    out
}
