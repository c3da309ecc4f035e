use std::collections::VecDeque;

pub fn dijkstra(edges: &[Vec<(usize, u64)>], source: usize) -> Vec<Option<u64>> {
    let mut distances = vec![None; edges.len()];
    distances[source] = Some(0);
    let mut waiting = VecDeque::from([(0, source)]);
    while let Some((distance, vertex)) = waiting.pop_front() {
        if distances[vertex] != Some(distance) {
            continue;
        }
        for &(target, weight) in &edges[vertex] {
            let through = distance + weight;
            if distances[target].is_none_or(|known| through < known) {
                distances[target] = Some(through);
                waiting.push_back((through, target));
            }
        }
    }
    distances
}
