/// Returns the distance from `source` to each vertex, or `None` where there is no path.
///
/// - `edges[v]` lists (target, weight). Loops, parallel edges and weights of 0 occur.
/// - Complexity: O((V + E) log V).
pub fn dijkstra(edges: &[Vec<(usize, u64)>], source: usize) -> Vec<Option<u64>> {
    // Replace these two lines with your solution.
    let _ = (edges, source);
    todo!()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_detour_can_be_shorter() {
        let edges = [vec![(1, 9), (2, 1)], vec![], vec![(1, 2)]];
        assert_eq!(dijkstra(&edges, 0), [Some(0), Some(3), Some(1)]);
    }

    #[test]
    fn edges_go_one_way() {
        assert_eq!(dijkstra(&[vec![(1, 4)], vec![]], 1), [None, Some(0)]);
    }

    #[test]
    fn a_cycle_of_weight_zero() {
        assert_eq!(dijkstra(&[vec![(1, 0)], vec![(0, 0), (1, 0)]], 0), [Some(0), Some(0)]);
    }
}
