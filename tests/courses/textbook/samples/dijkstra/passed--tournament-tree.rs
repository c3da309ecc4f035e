// A tournament tree over the vertices as the queue, and edges chained through arrays.
const EMPTY: (u64, usize) = (u64::MAX, usize::MAX);

fn set(tree: &mut [(u64, usize)], vertex: usize, entry: (u64, usize)) {
    let mut i = tree.len() / 2 + vertex;
    tree[i] = entry;
    while i > 1 {
        i /= 2;
        tree[i] = tree[2 * i].min(tree[2 * i + 1]);
    }
}

pub fn dijkstra(vertices: usize, edges: &[(usize, usize, u32)]) -> Vec<Option<u64>> {
    let mut head = vec![None; vertices];
    let next: Vec<Option<usize>> = edges.iter().enumerate().map(|(i, e)| head[e.0].replace(i)).collect();
    let mut tree = vec![EMPTY; 2 * vertices.next_power_of_two()];
    let mut dist = vec![None; vertices];
    dist[0] = Some(0);
    set(&mut tree, 0, (0, 0));
    while tree[1] != EMPTY {
        let (d, u) = tree[1];
        set(&mut tree, u, EMPTY);
        for e in std::iter::successors(head[u], |&e| next[e]) {
            let (v, new) = (edges[e].1, d + edges[e].2 as u64);
            if new < dist[v].unwrap_or(u64::MAX) {
                dist[v] = Some(new);
                set(&mut tree, v, (new, v));
            }
        }
    }
    dist
}
