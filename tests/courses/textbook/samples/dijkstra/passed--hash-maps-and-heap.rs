// A std heap of states with their own ordering, and hash maps for the graph and the distances.
use std::cmp::Ordering;
use std::collections::{BinaryHeap, HashMap};

#[derive(PartialEq, Eq)]
struct State {
    cost: u64,
    node: usize,
}

impl Ord for State {
    fn cmp(&self, other: &Self) -> Ordering {
        (other.cost, other.node).cmp(&(self.cost, self.node))
    }
}

impl PartialOrd for State {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

pub fn dijkstra(vertices: usize, edges: &[(usize, usize, u32)]) -> Vec<Option<u64>> {
    let mut graph: HashMap<usize, Vec<(usize, u32)>> = HashMap::new();
    for &(a, b, w) in edges {
        graph.entry(a).or_default().push((b, w));
    }
    let mut best = HashMap::from([(0, 0)]);
    let mut open = BinaryHeap::from([State { cost: 0, node: 0 }]);
    while let Some(State { cost, node }) = open.pop() {
        if cost > best[&node] {
            continue;
        }
        for &(next, w) in graph.get(&node).into_iter().flatten() {
            let cost = cost + w as u64;
            if best.get(&next).map_or(true, |&old| cost < old) {
                best.insert(next, cost);
                open.push(State { cost, node: next });
            }
        }
    }
    (0..vertices).map(|v| best.get(&v).copied()).collect()
}
