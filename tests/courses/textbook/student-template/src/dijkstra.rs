pub fn dijkstra(vertices: usize, edges: &[(usize, usize, u32)]) -> Vec<Option<u64>> {
    let _ = (vertices, edges);
    todo!()
}
