// A BTreeSet as the queue, and sorted edges searched by bisection in place of adjacency lists.
use std::collections::BTreeSet;

pub fn dijkstra(vertices: usize, edges: &[(usize, usize, u32)]) -> Vec<Option<u64>> {
    let mut edges = edges.to_vec();
    edges.sort();
    let mut dist = vec![None; vertices];
    dist[0] = Some(0);
    let mut queue = BTreeSet::from([(0, 0)]);
    while let Some((d, u)) = queue.pop_first() {
        let first = edges.partition_point(|e| e.0 < u);
        for &(_, v, w) in edges[first..].iter().take_while(|e| e.0 == u) {
            let new = d + u64::from(w);
            match dist[v] {
                Some(old) if old <= new => continue,
                Some(old) => queue.remove(&(old, v)),
                None => false,
            };
            dist[v] = Some(new);
            queue.insert((new, v));
        }
    }
    dist
}
