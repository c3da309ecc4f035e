//! The model solutions. Students never get this crate.

pub mod checkers;
pub mod closest_pair;
pub mod dijkstra;
pub mod evaluate;
pub mod first_bad;
pub mod heap;
pub mod lcs;
pub mod ordered_set;
pub mod queue;
pub mod quickselect;
pub mod random;
pub mod spanning_tree;
pub mod union_find;
