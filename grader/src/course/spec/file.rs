//! A spec as it is written. The JSON Schema, with its descriptions, is generated from these types.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;
use toml::Spanned;

use super::memory::MemoryFile;
use super::path::GrowFile;
use super::structure::{MethodFile, WorkloadFile};
use super::variables::VariableFile;
use crate::course::{Meter, Points};

pub type Text = Spanned<String>;
pub type Table = Spanned<BTreeMap<String, Spanned<toml::Value>>>;
pub type TableSchema = BTreeMap<String, serde_json::Value>;

/// One exercise. The file's name, without `.toml`, is its id.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(title = "grader exercise spec", transform = super::tests_only::in_schema)]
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
    /// It was written without a function.
    #[serde(skip)]
    pub is_tests_only: bool,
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

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RandomFile {
    /// An expression for each parameter. In these, `n` is the size that was drawn.
    #[schemars(with = "Option<TableSchema>")]
    pub input: Option<Table>,
    /// Named values that the expressions of `input` share.
    #[serde(rename = "let")]
    #[schemars(with = "Option<TableSchema>")]
    pub shared: Option<Table>,
    /// `module::function` in the reference crate, in place of `input`.
    #[schemars(with = "Option<String>")]
    pub generator: Option<Text>,
    /// The least `n`. Default: 0.
    pub from: Option<u64>,
    /// The greatest `n`. Default: 12.
    pub to: Option<u64>,
    /// The values of `n`, in place of `from` and `to`.
    pub sizes: Option<Vec<u64>>,
    /// How many cases, spread evenly over the sizes. Default: 50, or one for each of `sizes`.
    pub count: Option<usize>,
    /// For a structure: the methods to call. Default: all.
    #[schemars(with = "Option<Vec<String>>")]
    pub methods: Option<Vec<Text>>,
    /// The name by which a part covers it. Default: `random`.
    pub group: Option<String>,
    /// Leave it out of handouts.
    #[serde(default)]
    pub hidden: bool,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct FamilyFile {
    /// A phrase that follows "linear" in a report, such as "when all are equal".
    pub name: String,
    /// An expression for each parameter. In these, `n` is the size to measure at.
    #[schemars(with = "Option<TableSchema>")]
    pub input: Option<Table>,
    /// Named values that the expressions of `input` share.
    #[serde(rename = "let")]
    #[schemars(with = "Option<TableSchema>")]
    pub shared: Option<Table>,
    /// `module::function` in the reference crate, in place of `input`.
    #[schemars(with = "Option<String>")]
    pub generator: Option<Text>,
    /// A bound for this family, in place of the exercise's.
    #[schemars(with = "Option<String>")]
    pub bound: Option<Text>,
    /// A bound on memory for this family, in place of the exercise's.
    #[schemars(with = "Option<String>")]
    pub memory: Option<Text>,
    /// A bound on retained memory for this family, in place of the exercise's.
    #[schemars(with = "Option<String>")]
    pub retained: Option<Text>,
    /// Each variable as a formula in `n`. Default: all grow as n, and then each grows alone.
    #[schemars(with = "Option<TableSchema>")]
    pub grow: Option<GrowFile>,
    /// A cutoff for this family, such as where n is twice the length that a solution tests.
    pub cutoff: Option<u32>,
    /// Sizes for this family, in place of the exercise's.
    #[schemars(with = "Option<SizesFile>")]
    pub sizes: Option<Spanned<SizesFile>>,
    /// Leave it out of handouts.
    #[serde(default)]
    pub hidden: bool,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PartFile {
    /// A few words for reports.
    pub name: String,
    /// Its share of the exercise's points.
    #[schemars(with = "f64")]
    pub points: Points,
    /// Groups of cases, such as `cases` and `random`, or methods of a structure; or `time` or `memory` alone.
    #[serde(default)]
    #[schemars(with = "Vec<String>")]
    pub covers: Vec<Text>,
    /// For the `time` of a structure: the methods that this part is about. Default: all.
    #[schemars(with = "Option<Vec<String>>")]
    pub methods: Option<Vec<Text>>,
    /// In place of `covers`: a file of `#[test]` functions, such as `tests/heap.rs`. It lies in the
    /// template, or for a hidden part in the reference crate.
    #[schemars(with = "Option<String>")]
    pub tests: Option<Text>,
    /// Its tests earn points only together. Default: each earns an equal share.
    #[serde(default)]
    pub all_or_nothing: bool,
    /// For `time` and `memory`: the parts that must pass first. Default: all those of cases or tests.
    #[schemars(with = "Option<Vec<String>>")]
    pub needs: Option<Vec<Text>>,
    /// Leave it out of handouts, but for its name and points.
    #[serde(default)]
    pub hidden: bool,
}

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

#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Limits {
    /// Inputs up to this size are small: not finishing on one is `limit_exceeded`. Default: 16.
    pub small: u64,
    /// Steps on a small input. Default: 200,000,000.
    pub small_steps: u64,
    /// Steps on any other input. Default: 3,000,000,000.
    pub steps: u64,
    /// Steps in each `#[test]` function. Default: 200,000,000.
    pub test_steps: u64,
    /// Heap memory, in MiB. Default: 128.
    pub memory_mib: u32,
    /// Stack, in MiB. Default: 64.
    pub stack_mib: u32,
    /// What may be printed on a small input, in MiB. Default: 8.
    pub output_mib: u32,
    /// Processor time, as a backstop for work that is not counted. Default: 60.
    pub seconds: u32,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            small: 16,
            small_steps: 200_000_000,
            steps: 3_000_000_000,
            test_steps: 200_000_000,
            memory_mib: 128,
            stack_mib: 64,
            output_mib: 8,
            seconds: 60,
        }
    }
}
