//! The functions that an expression can call: their names and arguments.

use std::ops::RangeInclusive;

use crate::sys::text::did_you_mean;

#[derive(Clone, Copy, Debug)]
pub enum Function {
    Int,
    Wide,
    Choose,
    Pick,
    Vec,
    Text,
    Sort,
    Reverse,
    Shuffle,
    Concat,
    Some,
    If,
    Len,
    Min,
    Max,
    Sum,
    Abs,
    Log2,
    Sqrt,
    Floor,
    Ceil,
    All,
    Contains,
    IsSorted,
    Real,
    Points,
    Map,
    Filter,
    Distinct,
    Nest,
    Nodes,
    Graph(Graph),
}

#[derive(Clone, Copy, Debug)]
pub enum Graph {
    Random,
    Connected,
    Acyclic,
    Complete,
    Tree,
    Path,
    Grid,
    Simple,
    Relabel,
    Weighted,
    BothWays,
    Adjacency,
    IsConnected,
}

const MANY: RangeInclusive<usize> = 1..=usize::MAX;

/// Name, function, number of arguments, and their names.
const TABLE: &[(&str, Function, RangeInclusive<usize>, &str)] = &[
    ("int", Function::Int, 2..=2, "low, high"),
    ("wide", Function::Wide, 0..=0, ""),
    ("choose", Function::Choose, MANY, "a, b, ..."),
    ("pick", Function::Pick, 1..=1, "list"),
    ("vec", Function::Vec, 2..=2, "length, item"),
    ("text", Function::Text, 2..=2, "length, alphabet"),
    ("sort", Function::Sort, 1..=1, "list"),
    ("reverse", Function::Reverse, 1..=1, "list"),
    ("shuffle", Function::Shuffle, 1..=1, "list"),
    ("concat", Function::Concat, MANY, "a, b, ..."),
    ("some", Function::Some, 1..=1, "value"),
    ("if", Function::If, 3..=3, "test, then, otherwise"),
    ("len", Function::Len, 1..=1, "list"),
    ("min", Function::Min, MANY, "a, b, ..."),
    ("max", Function::Max, MANY, "a, b, ..."),
    ("sum", Function::Sum, 1..=1, "list"),
    ("abs", Function::Abs, 1..=1, "x"),
    ("log2", Function::Log2, 1..=1, "x"),
    ("sqrt", Function::Sqrt, 1..=1, "x"),
    ("floor", Function::Floor, 1..=1, "x"),
    ("ceil", Function::Ceil, 1..=1, "x"),
    ("all", Function::All, 2..=2, "list, |item| test"),
    ("contains", Function::Contains, 2..=2, "list, item"),
    ("is_sorted", Function::IsSorted, 1..=1, "list"),
    ("real", Function::Real, 2..=2, "low, high"),
    ("points", Function::Points, 2..=2, "count, coordinate"),
    ("map", Function::Map, 2..=2, "list, |item| value"),
    ("filter", Function::Filter, 2..=2, "list, |item| test"),
    ("distinct", Function::Distinct, 1..=1, "list"),
    ("nest", Function::Nest, 4..=4, "joins, shape, leaf, |left, right| node"),
    ("nodes", Function::Nodes, 1..=1, "value"),
    ("graph", Function::Graph(Graph::Random), 2..=2, "vertices, edges"),
    ("connected", Function::Graph(Graph::Connected), 2..=2, "vertices, edges"),
    ("acyclic", Function::Graph(Graph::Acyclic), 2..=2, "vertices, edges"),
    ("complete", Function::Graph(Graph::Complete), 1..=1, "vertices"),
    ("tree", Function::Graph(Graph::Tree), 1..=1, "vertices"),
    ("path", Function::Graph(Graph::Path), 1..=1, "vertices"),
    ("grid", Function::Graph(Graph::Grid), 2..=2, "rows, columns"),
    ("simple", Function::Graph(Graph::Simple), 1..=1, "edges"),
    ("relabel", Function::Graph(Graph::Relabel), 2..=2, "vertices, edges"),
    ("weighted", Function::Graph(Graph::Weighted), 2..=2, "edges, weight"),
    ("both_ways", Function::Graph(Graph::BothWays), 1..=1, "edges"),
    ("adjacency", Function::Graph(Graph::Adjacency), 2..=2, "vertices, edges"),
    ("is_connected", Function::Graph(Graph::IsConnected), 2..=2, "vertices, edges"),
];

impl Function {
    pub fn named(name: &str, arguments: usize) -> Result<Self, String> {
        match TABLE.iter().find(|(known, ..)| known.eq_ignore_ascii_case(name)) {
            Some((_, function, arity, _)) if arity.contains(&arguments) => Ok(*function),
            Some((name, _, _, usage)) => Err(format!("`{name}` is called as `{name}({usage})`")),
            None => {
                Err(format!("there is no function `{name}`; {}", did_you_mean(name, TABLE.iter().map(|row| row.0))))
            }
        }
    }
}
