// Sorts the whole frontier before each pop: at least linear each time, so n^2 when the frontier is wide.
pub fn dijkstra(vertices: usize, edges: &[(usize, usize, u32)]) -> Vec<Option<u64>> {
    let mut adj = vec![Vec::new(); vertices];
    edges.iter().for_each(|&(u, v, w)| adj[u].push((v, w)));
    let mut dist = vec![None; vertices];
    let mut frontier = vec![(0u64, 0usize)];
    while let Some((d, u)) = frontier.pop() {
        if dist[u].is_some() {
            continue;
        }
        dist[u] = Some(d);
        for &(v, w) in &adj[u] {
            frontier.push((d + w as u64, v));
        }
        frontier.sort_by(|a, b| b.cmp(a));
    }
    dist
}
