pub fn spanning_tree(vertices: usize, edges: &[(usize, usize, u32)]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..edges.len()).collect();
    order.sort_by_key(|&index| edges[index].2);
    let (mut parent, mut size): (Vec<usize>, _) = ((0..vertices).collect(), vec![1; vertices]);
    let mut tree = Vec::new();
    for index in order {
        let (a, b) = (root(&parent, edges[index].0), root(&parent, edges[index].1));
        if edges[index].0 != edges[index].1 && tree.len() + 1 < vertices {
            let (small, large) = if size[a] < size[b] { (a, b) } else { (b, a) };
            parent[small] = large;
            size[large] += size[small];
            tree.push(index);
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
