fn root(parent: &mut [usize], mut item: usize) -> usize {
    while parent[item] != item {
        parent[item] = parent[parent[item]];
        item = parent[item];
    }
    item
}

pub fn union_find(count: usize, ops: &[(bool, usize, usize)]) -> Vec<bool> {
    let mut parent: Vec<usize> = (0..count).collect();
    let mut size = vec![1; count];
    let mut answers = Vec::new();
    for &(join, a, b) in ops {
        let (a, b) = (root(&mut parent, a), root(&mut parent, b));
        if !join {
            answers.push(a == b);
        } else if a != b {
            let (small, large) = if size[a] < size[b] { (a, b) } else { (b, a) };
            parent[small] = large;
            size[large] += size[small];
        }
    }
    answers
}
