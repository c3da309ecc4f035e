//! An exercise, read from its TOML spec and checked.
//!
//! `file` has the spec as it is written, and `read` turns that into an [`Exercise`]. Each other module is
//! one thing that an exercise is made of, or reads the keys for it.

mod condition;
mod consistency;
mod exercise;
mod families;
mod family;
mod file;
mod formula;
mod groups;
mod grow;
mod helper;
mod inputs;
mod interface;
mod limits;
mod memory;
mod part;
mod parts;
mod read;
mod recipe;
mod sizes;
mod source;
pub mod structure;
mod supplied;
#[cfg(test)]
mod tests;
mod variables;

pub use condition::Condition;
pub use exercise::Exercise;
pub use family::{Family, MOST_ROUNDS};
pub use file::{Compare, json_schema};
pub use formula::Formula;
pub use helper::Helper;
pub use limits::Limits;
pub use part::{Part, PartKind, TESTS};
pub use recipe::{EdgeCase, Maker, RandomGroup, Recipe, evaluate};
pub use sizes::Sizes;
pub use source::Place;
pub use variables::{Variable, VariableSizes};
