// Parents in a HashMap, two-pass compression, and links by a scrambled priority.
use std::collections::HashMap;

fn find(up: &mut HashMap<usize, usize>, start: usize) -> usize {
    let mut path = Vec::new();
    let mut root = start;
    while let Some(&next) = up.get(&root) {
        path.push(root);
        root = next;
    }
    for item in path {
        up.insert(item, root);
    }
    root
}

pub fn union_find(_count: usize, ops: &[(bool, usize, usize)]) -> Vec<bool> {
    let priority = |x: usize| (x as u32).wrapping_mul(2_654_435_761);
    let mut up = HashMap::new();
    ops.iter()
        .filter_map(|&(join, a, b)| {
            let (a, b) = (find(&mut up, a), find(&mut up, b));
            if join && a != b {
                let (child, parent) = if priority(a) < priority(b) { (a, b) } else { (b, a) };
                up.insert(child, parent);
            }
            (!join).then_some(a == b)
        })
        .collect()
}
