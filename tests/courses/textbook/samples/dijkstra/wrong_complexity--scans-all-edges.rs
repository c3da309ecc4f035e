// A heap, but no adjacency lists: every vertex filters all the edges, so V times E.
use std::cmp::Reverse;
use std::collections::BinaryHeap;

fn neighbours(edges: &[(usize, usize, u32)], u: usize) -> Vec<(usize, u64)> {
    edges.iter().filter(|e| e.0 == u).map(|e| (e.1, e.2 as u64)).collect()
}

pub fn dijkstra(vertices: usize, edges: &[(usize, usize, u32)]) -> Vec<Option<u64>> {
    let mut dist = vec![None; vertices];
    let mut heap = BinaryHeap::new();
    heap.push((Reverse(0), 0));
    while let Some((Reverse(d), u)) = heap.pop() {
        if dist[u].is_some() {
            continue;
        }
        dist[u] = Some(d);
        for (v, w) in neighbours(edges, u) {
            heap.push((Reverse(d + w), v));
        }
    }
    dist
}
