pub fn dijkstra(edges: &[Vec<(usize, u64)>], source: usize) -> Vec<Option<u64>> {
    let mut distances = vec![None; edges.len()];
    distances[source] = Some(0);
    let mut waiting = vec![(0, source)];
    while let Some(nearest) = (0..waiting.len()).min_by_key(|&index| waiting[index]) {
        let (distance, vertex) = waiting.swap_remove(nearest);
        if distances[vertex] != Some(distance) {
            continue;
        }
        for &(target, weight) in &edges[vertex] {
            let through = distance + weight;
            if distances[target].is_none_or(|known| through < known) {
                distances[target] = Some(through);
                waiting.push((through, target));
            }
        }
    }
    distances
}
