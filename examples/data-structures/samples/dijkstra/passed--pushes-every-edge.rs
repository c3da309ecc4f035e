use std::cmp::Reverse;
use std::collections::BinaryHeap;

pub fn dijkstra(edges: &[Vec<(usize, u64)>], source: usize) -> Vec<Option<u64>> {
    let mut distances = vec![None; edges.len()];
    let mut waiting = BinaryHeap::from([Reverse((0, source))]);
    while let Some(Reverse((distance, vertex))) = waiting.pop() {
        if distances[vertex].is_none() {
            distances[vertex] = Some(distance);
            waiting.extend(edges[vertex].iter().map(|&(target, weight)| Reverse((distance + weight, target))));
        }
    }
    distances
}
