//! The functions on graphs. A graph is a list of edges `(from, to)` or `(from, to, weight)`, and its
//! vertices are numbered from 0.

use std::collections::BTreeSet;

use super::functions::Graph;
use super::{Expr, Rng, Scope};
use crate::course::value::Value;

type Ends = (usize, usize);

#[derive(Clone)]
struct Edge {
    ends: Ends,
    /// Its weight, if it has one.
    rest: Vec<Value>,
}

impl Edge {
    fn plain(ends: Ends) -> Self {
        Self { ends, rest: Vec::new() }
    }

    fn into_value(self) -> Value {
        Value::List([self.ends.0, self.ends.1].map(vertex).into_iter().chain(self.rest).collect())
    }
}

fn vertex(index: usize) -> Value {
    Value::Int(index as i128)
}

impl<'a> Scope<'a> {
    pub(super) fn graph(&mut self, function: Graph, arguments: &'a [Expr]) -> Result<Value, String> {
        let (first, last) = (&arguments[0], &arguments[arguments.len() - 1]);
        let edges = match function {
            Graph::Simple => {
                let (mut edges, mut seen) = (self.edges(first, usize::MAX)?, BTreeSet::new());
                edges.retain(|&Edge { ends: (a, b), .. }| a != b && seen.insert((a.min(b), a.max(b))));
                edges
            }
            Graph::Weighted => {
                let mut edges = self.edges(first, usize::MAX)?;
                for edge in &mut edges {
                    edge.rest.push(self.apply(last, edge.clone().into_value())?);
                }
                edges
            }
            Graph::BothWays => {
                let edges = self.edges(first, usize::MAX)?;
                self.charge(edges.len())?;
                let back = |edge: &Edge| Edge { ends: (edge.ends.1, edge.ends.0), rest: edge.rest.clone() };
                edges.into_iter().flat_map(|edge| [back(&edge), edge].into_iter().rev()).collect()
            }
            Graph::Relabel | Graph::Adjacency | Graph::IsConnected => {
                let vertices = self.length(first)?;
                let edges = self.edges(last, vertices)?;
                match function {
                    Graph::Adjacency => return Ok(adjacency(vertices, edges)),
                    Graph::IsConnected => return Ok(Value::Bool(is_connected(vertices, &edges))),
                    _ => {
                        let label = labels(vertices, 0, &mut self.rng);
                        edges
                            .into_iter()
                            .map(|Edge { ends: (a, b), rest }| Edge { ends: (label[a], label[b]), rest })
                            .collect()
                    }
                }
            }
            _ => {
                let n = self.length(first)?;
                let m = if arguments.len() == 2 { self.length(last)? } else { 0 };
                self.charge(match function {
                    Graph::Complete => n.saturating_mul(n) / 2,
                    Graph::Grid => n.saturating_mul(2 * m),
                    _ => 0,
                })?;
                make(function, n, m, &mut self.rng).into_iter().map(Edge::plain).collect()
            }
        };
        Ok(Value::List(edges.into_iter().map(Edge::into_value).collect()))
    }

    /// Edges whose ends are below `vertices`.
    fn edges(&mut self, expr: &'a Expr, vertices: usize) -> Result<Vec<Edge>, String> {
        let end = |value: &Value| match value {
            Value::Int(index) => usize::try_from(*index).ok().filter(|index| *index < vertices),
            _ => None,
        };
        let edge = |value: Value| match value.items() {
            [from, to, rest @ ..] => match end(from).zip(end(to)) {
                Some(ends) => Ok(Edge { ends, rest: rest.to_vec() }),
                None => Err(format!("the edge from {from} to {to} has an end that is not a vertex")),
            },
            _ => Err(format!("{value} is not an edge `(from, to)`")),
        };
        self.items(expr)?.into_iter().map(edge).collect()
    }
}

/// A graph on `n` vertices with `m` edges, or a grid of `n` rows and `m` columns.
fn make(function: Graph, n: usize, m: usize, rng: &mut Rng) -> Vec<Ends> {
    let random = |count: usize, rng: &mut Rng| -> Vec<Ends> {
        (0..if n == 0 { 0 } else { count }).map(|_| (rng.index(n), rng.index(n))).collect()
    };
    match function {
        Graph::Path => (1..n).map(|to| (to - 1, to)).collect(),
        Graph::Complete => (0..n).flat_map(|from| (from + 1..n).map(move |to| (from, to))).collect(),
        Graph::Grid => {
            let steps =
                |at: usize| [(at % m + 1 < m).then_some((at, at + 1)), (at / m + 1 < n).then_some((at, at + m))];
            (0..n * m).flat_map(steps).flatten().collect()
        }
        Graph::Tree | Graph::Connected => {
            let label = labels(n, 1, rng);
            let mut edges: Vec<Ends> = (1..n).map(|child| (label[rng.index(child)], label[child])).collect();
            edges.extend(random(m.saturating_sub(edges.len()), rng));
            rng.shuffle(&mut edges);
            edges
        }
        Graph::Acyclic if n < 2 => Vec::new(),
        Graph::Acyclic => {
            let label = labels(n, 0, rng);
            let forward = |_| {
                let a = rng.index(n);
                let b = (a + 1 + rng.index(n - 1)) % n;
                (label[a.min(b)], label[a.max(b)])
            };
            (0..m).map(forward).collect()
        }
        _ => random(m, rng),
    }
}

/// The vertices in a random order, but for the first `fixed`.
fn labels(vertices: usize, fixed: usize, rng: &mut Rng) -> Vec<usize> {
    let mut labels: Vec<usize> = (0..vertices).collect();
    rng.shuffle(&mut labels[fixed.min(vertices)..]);
    labels
}

fn adjacency(vertices: usize, edges: Vec<Edge>) -> Value {
    let mut lists = vec![Vec::new(); vertices];
    for Edge { ends: (from, to), rest } in edges {
        lists[from].push(if rest.is_empty() { vertex(to) } else { Value::List([vec![vertex(to)], rest].concat()) });
    }
    Value::List(lists.into_iter().map(Value::List).collect())
}

/// Whichever way the edges point.
fn is_connected(vertices: usize, edges: &[Edge]) -> bool {
    let (mut parent, mut groups): (Vec<usize>, _) = ((0..vertices).collect(), vertices);
    for edge in edges {
        let [a, b] = [edge.ends.0, edge.ends.1].map(|mut at| {
            while parent[at] != at {
                parent[at] = parent[parent[at]];
                at = parent[at];
            }
            at
        });
        parent[a] = b;
        groups -= usize::from(a != b);
    }
    groups <= 1
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sys::digest::Digest;

    fn eval(text: &str) -> Result<Value, String> {
        Scope::new(Rng::new(Digest::of("")), []).eval(&Expr::parse(text)?)
    }

    #[test]
    fn fixed_graphs_and_changes_to_graphs_are_exact() {
        for text in [
            "path(3) == [(0, 1), (1, 2)] && complete(3) == [(0, 1), (0, 2), (1, 2)]",
            "grid(2, 3) == [(0, 1), (0, 3), (1, 2), (1, 4), (2, 5), (3, 4), (4, 5)]",
            "concat(path(0), grid(3, 0), graph(0, 5), tree(0), tree(1), connected(0, 3), acyclic(1, 3)) == []",
            "simple([(0, 0), (1, 0), (0, 1), (1, 2)]) == [(1, 0), (1, 2)]",
            "weighted(path(3), |a, b| a + b) == [(0, 1, 1), (1, 2, 3)] && weighted(path(2), 7) == [(0, 1, 7)]",
            "adjacency(3, path(3)) == [[1], [2], []]",
            "adjacency(2, both_ways(weighted(path(2), 7))) == [[(1, 7)], [(0, 7)]]",
            "is_connected(3, [(2, 0), (2, 1)]) && !is_connected(4, [(0, 1), (1, 0), (2, 3)])",
            "is_connected(50, relabel(50, path(50))) && relabel(50, path(50)) != path(50)",
            "len(points(4, int(0, 1))) == 4 && all(points(9, real(0, 1)), |x, y| x != y)",
        ] {
            assert_eq!(eval(text), Ok(Value::Bool(true)), "{text}");
        }
        assert!(eval("adjacency(2, path(3))").unwrap_err().contains("from 1 to 2 has an end that is not a vertex"));
        assert!(eval("complete(10^4)").unwrap_err().contains("more than"));
    }

    /// The vertices that a walk of at least one edge leads to.
    fn reached(from: usize, edges: &[Ends]) -> BTreeSet<usize> {
        let (mut seen, mut waiting) = (BTreeSet::new(), vec![from]);
        while let Some(at) = waiting.pop() {
            waiting.extend(edges.iter().filter(|edge| edge.0 == at && seen.insert(edge.1)).map(|edge| edge.1));
        }
        seen
    }

    #[test]
    fn random_graphs_are_of_their_kind() {
        let rng = &mut Rng::new(Digest::of(""));
        for (n, m) in (2..20).flat_map(|n| [(n, 0), (n, 3 * n)]) {
            let connected = make(Graph::Connected, n, m, rng);
            assert_eq!(connected.len(), m.max(n - 1));
            assert!((1..n).all(|vertex| reached(0, &connected).contains(&vertex)));
            let acyclic = make(Graph::Acyclic, n, m, rng);
            assert!(acyclic.len() == m && (0..n).all(|vertex| !reached(vertex, &acyclic).contains(&vertex)));
        }
        // Otherwise `0..n` would pass for a topological order.
        assert!(make(Graph::Acyclic, 20, 60, rng).iter().any(|(from, to)| from > to));
    }

    /// A handout's recorded answers depend on these draws.
    #[test]
    fn the_draws_never_change() {
        let all = "[graph(9, 9), connected(9, 12), acyclic(9, 9), tree(9), relabel(9, path(9)), points(3, real(0, 1))]";
        assert_eq!(&Digest::of(format!("{:?}", eval(all).unwrap())).bytes()[..4], [1, 228, 222, 3]);
    }
}
