//! A spec as it is written. The JSON Schema, with its descriptions, is generated from these types.

mod common;
mod complexity;
mod inputs;
mod part;
mod read;
mod spanned;
mod structure;

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;
use toml::Spanned;

pub use common::CommonKeys;
pub use complexity::{ComplexityFile, MemoryFile, SizesFile, VariableFile};
pub use inputs::{FamilyFile, RandomFile};
pub use part::PartFile;
pub use read::{Written, read};
use spanned::TableSchema;
pub use spanned::{GrowFile, Table, Text};
pub use structure::{MethodFile, WorkloadFile};

use super::limits::Limits;
use crate::course::Points;

/// One exercise. The file's name, without `.toml`, is its id.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(title = "grader exercise spec", transform = common::in_schema)]
pub struct SpecFile {
    /// The version of this format.
    #[schemars(range(min = 1, max = 1))]
    #[expect(dead_code)] // Read before the rest, so that a newer spec is refused as such.
    pub version: u32,
    /// A few words for lists and reports.
    pub title: String,
    /// The function to write, such as `fn total(items: &[u32]) -> u64`. An exercise of tests alone has none.
    #[schemars(with = "String")]
    pub signature: Text,
    /// In place of `signature`: the type of a data structure, such as `Heap<T: Ord>`.
    pub structure: Option<String>,
    /// The methods of a structure, with a constructor first.
    #[serde(default)]
    #[schemars(with = "Vec<MethodFile>")]
    pub method: Vec<Spanned<MethodFile>>,
    /// The sequences of calls on which a structure's methods are measured.
    #[serde(default)]
    #[schemars(with = "Vec<WorkloadFile>")]
    pub workload: Vec<Spanned<WorkloadFile>>,
    /// What is kept track of for each object of a structure, such as `{ size = 0 }`, for its methods' conditions.
    #[serde(default)]
    #[schemars(with = "TableSchema")]
    pub state: BTreeMap<String, Spanned<toml::Value>>,
    /// Refuse added bounds such as `Clone`, and `&Vec<T>` or `&String` in place of a slice.
    #[serde(default)]
    pub exact_signature: bool,
    /// The Rust closure behind each closure parameter, or a table of them for a trait's methods.
    #[serde(default)]
    #[schemars(with = "TableSchema")]
    pub supplied: BTreeMap<String, Spanned<toml::Value>>,
    /// Further inputs, with their types, that only the `supplied` code sees.
    #[serde(default)]
    #[schemars(with = "BTreeMap<String, String>")]
    pub secrets: BTreeMap<String, Text>,
    /// The score for a pass.
    #[schemars(with = "f64")]
    pub points: Points,
    /// The score for right answers with the wrong complexity. Default: 0.
    #[schemars(with = "Option<f64>")]
    pub partial_credit: Option<Spanned<Points>>,
    /// Names by which `--tag` selects the exercise.
    #[serde(default)]
    pub tags: Vec<String>,
    /// Its place in lists and reports, lowest first. Exercises without one come last, by id.
    pub order: Option<u32>,
    /// The task and its input domain. `grader show` adds the bound, budgets and limits.
    pub statement: String,
    /// What `grader hint` gives, one at a time.
    #[serde(default)]
    pub hints: Vec<String>,
    /// The size n of an input, from the parameters. Default: the first one's length or value.
    #[schemars(with = "Option<String>")]
    pub size: Option<Text>,
    /// What students read after "n is", such as "the number of edges". Default: a simple `size`, in words.
    pub size_in_words: Option<String>,
    /// The sizes that the bounds are written in, such as V and E, in place of n.
    #[serde(default)]
    #[schemars(with = "BTreeMap<String, VariableFile>")]
    pub variables: BTreeMap<Text, VariableFile>,
    /// Preconditions: expressions, or `module::function` in the reference crate. Shrunk inputs meet them too.
    #[serde(default)]
    #[schemars(with = "Vec<String>")]
    pub requires: Vec<Text>,
    /// The inputs on which a solution must panic, written like a precondition.
    #[schemars(with = "Option<String>")]
    pub panics: Option<Text>,
    /// How far a float may be off: relative, and absolute below 1. Default: 1e-9, and 1e-4 for `f32`.
    #[schemars(with = "Option<f64>")]
    pub tolerance: Option<Spanned<f64>>,
    /// How an answer is compared with the reference's. Default: `exact`.
    #[schemars(with = "Option<Compare>")]
    pub compare: Option<Spanned<Compare>>,
    /// `module::function` in the reference crate, which accepts other right answers.
    #[schemars(with = "Option<String>")]
    pub checker: Option<Text>,
    /// Library functions and types that a solution may not reach, such as `slice::sort*`.
    #[serde(default)]
    #[schemars(with = "Vec<String>")]
    pub forbid: Vec<Text>,
    /// Edge cases: a value for each parameter, and optionally `expect`, `group` and `hidden`.
    #[serde(default)]
    #[schemars(with = "Vec<TableSchema>")]
    pub cases: Vec<Table>,
    /// Groups of random cases.
    #[schemars(with = "Vec<RandomFile>")]
    pub random: Spanned<Vec<Spanned<RandomFile>>>,
    /// The complexity asked for.
    pub complexity: ComplexityFile,
    /// Bounds and budgets on the bytes that a solution holds.
    #[schemars(with = "Option<MemoryFile>")]
    pub memory: Option<Spanned<MemoryFile>>,
    /// Worst-case inputs on which growth is measured. Default: those of the first public random group.
    #[serde(default)]
    #[schemars(with = "Vec<FamilyFile>")]
    pub family: Vec<Spanned<FamilyFile>>,
    /// The parts among which the points are split. Default: it is passed or failed as a whole.
    #[serde(default)]
    #[schemars(with = "Vec<PartFile>")]
    pub part: Vec<Spanned<PartFile>>,
    /// Limits on each call of the student's function.
    #[serde(default)]
    #[schemars(with = "Limits")]
    pub limits: Option<Spanned<Limits>>,
    /// A `retained_budget` that reads a structure's state.
    #[serde(skip)]
    pub live_budget: Option<Text>,
}

impl SpecFile {
    pub fn common(&self) -> CommonKeys {
        CommonKeys {
            title: self.title.clone(),
            points: self.points,
            tags: self.tags.clone(),
            order: self.order,
            statement: self.statement.clone(),
            hints: self.hints.clone(),
            forbid: self.forbid.clone(),
            part: self.part.clone(),
            limits: self.limits.clone(),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Compare {
    /// The answers must be equal.
    #[default]
    Exact,
    /// Zeros at the end of each innermost list are dropped first.
    IgnoreHighZeros,
    /// Each outermost list is sorted first.
    AnyOrder,
    /// Equal elements must also come from the same places in the input.
    Stable,
}

/// The JSON Schema of a spec.
pub fn json_schema() -> String {
    format!("{:#}\n", schemars::schema_for!(SpecFile).as_value())
}
