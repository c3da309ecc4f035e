pub fn spanning_tree(vertices: usize, edges: &[(usize, usize, u32)]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..edges.len()).collect();
    order.sort_unstable_by_key(|&index| edges[index].2);
    let mut parent: Vec<usize> = (0..vertices).collect();
    let mut tree = Vec::new();
    for index in order {
        let (a, b) = (root(&mut parent, edges[index].0), root(&mut parent, edges[index].1));
        if a != b {
            parent[a] = b;
            tree.push(index);
        }
    }
    tree
}

fn root(parent: &mut [usize], vertex: usize) -> usize {
    if parent[vertex] != vertex {
        parent[vertex] = root(parent, parent[vertex]);
    }
    parent[vertex]
}
