//! Handouts hold this file, so it solves no exercise.

/// Whether `answer` joins all the vertices with as few edges, and as little weight, as `expected`.
#[allow(clippy::ptr_arg)] // A checker gets answers as they are returned.
pub fn is_minimum_tree(
    vertices: usize,
    edges: &[(usize, usize, u32)],
    expected: &Vec<usize>,
    answer: &Vec<usize>,
) -> bool {
    if answer.len() != expected.len() || answer.iter().any(|&index| index >= edges.len()) {
        return false;
    }
    let mut neighbours = vec![Vec::new(); vertices];
    for &index in answer {
        let (a, b, _) = edges[index];
        neighbours[a].push(b);
        neighbours[b].push(a);
    }
    let (mut is_reached, mut waiting) = (vec![false; vertices], vec![0]);
    while let Some(vertex) = waiting.pop() {
        is_reached[vertex] = true;
        waiting.append(&mut neighbours[vertex]);
    }
    let weight = |tree: &[usize]| tree.iter().map(|&index| u64::from(edges[index].2)).sum::<u64>();
    !is_reached.contains(&false) && weight(answer) == weight(expected)
}
