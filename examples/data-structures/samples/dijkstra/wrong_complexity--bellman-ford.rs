pub fn dijkstra(edges: &[Vec<(usize, u64)>], source: usize) -> Vec<Option<u64>> {
    let (mut distances, mut changed) = (vec![None; edges.len()], true);
    distances[source] = Some(0);
    while std::mem::take(&mut changed) {
        for (vertex, row) in edges.iter().enumerate() {
            let Some(distance) = distances[vertex] else { continue };
            for &(target, weight) in row {
                if distances[target].is_none_or(|known| distance + weight < known) {
                    distances[target] = Some(distance + weight);
                    changed = true;
                }
            }
        }
    }
    distances
}
