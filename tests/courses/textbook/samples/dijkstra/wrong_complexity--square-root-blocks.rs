// Keeps the nearest open vertex of each block of sqrt(V): each step scans the blocks and one block, so n sqrt(n).
const NONE: (u64, usize) = (u64::MAX, usize::MAX);

pub fn dijkstra(vertices: usize, edges: &[(usize, usize, u32)]) -> Vec<Option<u64>> {
    let mut adj = vec![Vec::new(); vertices];
    for &(u, v, w) in edges {
        adj[u].push((v, w as u64));
    }
    let width = (vertices as f64).sqrt().ceil() as usize;
    let mut open = vec![NONE; width * width];
    let mut nearest = vec![NONE; width];
    let mut dist = vec![None; vertices];
    nearest[0] = (0, 0);
    loop {
        let (d, u) = *nearest.iter().min().unwrap();
        if (d, u) == NONE {
            return dist;
        }
        dist[u] = Some(d);
        open[u] = NONE;
        let block = u / width;
        nearest[block] = *open[block * width..][..width].iter().min().unwrap();
        for &(v, w) in &adj[u] {
            if dist[v].is_none() {
                open[v] = open[v].min((d + w, v));
                nearest[v / width] = nearest[v / width].min(open[v]);
            }
        }
    }
}
