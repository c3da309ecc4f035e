pub fn spanning_tree(vertices: usize, edges: &[(usize, usize, u32)]) -> Vec<usize> {
    let mut matrix = vec![vec![None; vertices]; vertices];
    for (index, &(a, b, weight)) in edges.iter().enumerate() {
        if matrix[a][b].is_none_or(|known| (weight, index) < known) {
            (matrix[a][b], matrix[b][a]) = (Some((weight, index)), Some((weight, index)));
        }
    }
    let (mut outside, mut best, mut tree): (Vec<usize>, _, _) =
        ((1..vertices).collect(), matrix[0].clone(), Vec::new());
    while let Some(((_, index), next)) = outside.iter().filter_map(|&vertex| Some((best[vertex]?, vertex))).min() {
        tree.push(index);
        outside.retain(|&vertex| vertex != next);
        for &vertex in &outside {
            best[vertex] = best[vertex].into_iter().chain(matrix[next][vertex]).min();
        }
    }
    tree
}
