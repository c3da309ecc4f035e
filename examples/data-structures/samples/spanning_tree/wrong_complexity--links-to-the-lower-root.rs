// score: 5
pub fn spanning_tree(vertices: usize, edges: &[(usize, usize, u32)]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..edges.len()).collect();
    order.sort_by_key(|&index| edges[index].2);
    let mut parent: Vec<usize> = (0..vertices).collect();
    let mut tree = Vec::new();
    for index in order {
        let (a, b) = (root(&parent, edges[index].0), root(&parent, edges[index].1));
        if a != b {
            parent[a.max(b)] = a.min(b);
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
