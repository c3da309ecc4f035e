pub fn spanning_tree(vertices: usize, edges: &[(usize, usize, u32)]) -> Vec<usize> {
    let (mut parent, mut size): (Vec<usize>, _) = ((0..vertices).collect(), vec![1; vertices]);
    let mut tree = Vec::new();
    while tree.len() + 1 < vertices {
        let mut lightest: Vec<Option<(u32, usize)>> = vec![None; vertices];
        for (index, &(a, b, weight)) in edges.iter().enumerate() {
            let ends = [root(&parent, a), root(&parent, b)];
            for end in ends {
                if ends[0] != ends[1] && lightest[end].is_none_or(|known| (weight, index) < known) {
                    lightest[end] = Some((weight, index));
                }
            }
        }
        for (_, index) in lightest.into_iter().flatten() {
            let (a, b) = (root(&parent, edges[index].0), root(&parent, edges[index].1));
            if a != b {
                let (small, large) = if size[a] < size[b] { (a, b) } else { (b, a) };
                parent[small] = large;
                size[large] += size[small];
                tree.push(index);
            }
        }
    }
    tree
}

fn root(parent: &[usize], mut vertex: usize) -> usize {
    while parent[vertex] != vertex {
        vertex = parent[vertex];
    }
    vertex
}
