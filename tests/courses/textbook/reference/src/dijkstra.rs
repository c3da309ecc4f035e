use std::cmp::Reverse;
use std::collections::BinaryHeap;

pub fn dijkstra(vertices: usize, edges: &[(usize, usize, u32)]) -> Vec<Option<u64>> {
    let mut leaving = vec![Vec::new(); vertices];
    for &(from, to, length) in edges {
        leaving[from].push((to, u64::from(length)));
    }
    let mut distances = vec![None; vertices];
    let mut queue = BinaryHeap::from([Reverse((0, 0))]);
    while let Some(Reverse((distance, vertex))) = queue.pop() {
        if distances[vertex].is_none() {
            distances[vertex] = Some(distance);
            queue.extend(leaving[vertex].iter().map(|&(to, length)| Reverse((distance + length, to))));
        }
    }
    distances
}
