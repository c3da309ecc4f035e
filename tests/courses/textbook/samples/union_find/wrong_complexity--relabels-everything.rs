// Quick-find: each union passes over every label, so n^2.
pub fn union_find(count: usize, ops: &[(bool, usize, usize)]) -> Vec<bool> {
    let mut id: Vec<usize> = (0..count).collect();
    let mut out = Vec::new();
    for &(join, a, b) in ops {
        let (old, new) = (id[a], id[b]);
        if !join {
            out.push(old == new);
        } else if old != new {
            id.iter_mut().filter(|x| **x == old).for_each(|x| *x = new);
        }
    }
    out
}
