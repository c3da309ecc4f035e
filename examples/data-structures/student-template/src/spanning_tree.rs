/// Returns the indices in `edges` of a minimum spanning tree, in any order.
///
/// - An edge is (one end, the other end, weight). The graph is connected.
/// - Loops, parallel edges and equal weights occur.
/// - Complexity: O(E log V).
pub fn spanning_tree(vertices: usize, edges: &[(usize, usize, u32)]) -> Vec<usize> {
    // Replace these two lines with your solution.
    let _ = (vertices, edges);
    todo!()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_heaviest_edge_of_a_cycle_is_left_out() {
        let mut tree = spanning_tree(3, &[(0, 1, 5), (1, 2, 9), (2, 0, 1)]);
        tree.sort();
        assert_eq!(tree, [0, 2]);
    }

    #[test]
    fn loops_and_parallel_edges() {
        assert_eq!(spanning_tree(2, &[(0, 0, 0), (0, 1, 7), (1, 0, 3)]), [2]);
    }

    #[test]
    fn one_vertex() {
        assert_eq!(spanning_tree(1, &[]), []);
    }
}
