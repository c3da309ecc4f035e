//! The tables that say how a solution may grow.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;
use toml::Spanned;

use super::spanned::Text;
use crate::course::Meter;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ComplexityFile {
    /// An upper bound, such as `n log n`, `O(n²)` or `T(n) = 3T(n/2) + n`.
    #[schemars(with = "String")]
    pub bound: Text,
    /// Up to this size, any method is allowed. Default: 0.
    #[serde(default)]
    pub cutoff: u32,
    /// The most that a meter may count above the cutoff, as an expression in `n` or in the variables.
    #[serde(default)]
    #[schemars(with = "BTreeMap<Meter, String>")]
    pub budgets: BTreeMap<Meter, Text>,
    /// What reports call the recursive calls, such as "products". Default: "calls".
    pub subproblems: Option<String>,
    /// The sizes at which growth is measured. The defaults suit the bound.
    #[schemars(with = "Option<SizesFile>")]
    pub sizes: Option<Spanned<SizesFile>>,
    /// Whether solutions are compiled with inlining. Default: when the bound is above n log n.
    #[schemars(with = "Option<bool>")]
    pub optimise: Option<Spanned<bool>>,
}

#[derive(Clone, Copy, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SizesFile {
    /// The first size.
    pub from: Option<u64>,
    /// The size at which a solution that is within the bound passes.
    pub to: Option<u64>,
    /// The last size, reached only while in doubt.
    pub max: Option<u64>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct MemoryFile {
    /// A bound on the most bytes held at once, on the heap and the stack, such as `n` or `in place`.
    #[schemars(with = "Option<String>")]
    pub bound: Option<Text>,
    /// The most bytes that may be held at once, as an expression such as `48 * n + 1000`.
    #[schemars(with = "Option<String>")]
    pub budget: Option<Text>,
    /// A bound on the bytes that a structure holds between calls.
    #[schemars(with = "Option<String>")]
    pub retained: Option<Text>,
    /// The most bytes that a structure may hold between calls, in `n` or in its `state`.
    #[schemars(with = "Option<String>")]
    pub retained_budget: Option<Text>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct VariableFile {
    /// Its value, from the parameters, such as `len(edges)`.
    #[schemars(with = "String")]
    pub size: Text,
    /// What it counts, as a plural that can follow a number, such as "vertices".
    pub words: String,
}
