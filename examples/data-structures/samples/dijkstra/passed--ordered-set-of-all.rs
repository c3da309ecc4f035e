use std::collections::BTreeSet;

pub fn dijkstra(edges: &[Vec<(usize, u64)>], source: usize) -> Vec<Option<u64>> {
    let mut best = vec![u64::MAX; edges.len()];
    best[source] = 0;
    let mut waiting: BTreeSet<(u64, usize)> = best.iter().copied().zip(0..).collect();
    while let Some((distance, vertex)) = waiting.pop_first() {
        for &(target, weight) in &edges[vertex] {
            if distance.saturating_add(weight) < best[target] {
                waiting.remove(&(best[target], target));
                best[target] = distance + weight;
                waiting.insert((best[target], target));
            }
        }
    }
    best.into_iter().map(|distance| (distance < u64::MAX).then_some(distance)).collect()
}
