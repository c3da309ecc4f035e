//! The tables that say how a function's inputs are made.

use schemars::JsonSchema;
use serde::Deserialize;
use toml::Spanned;

use super::complexity::SizesFile;
use super::spanned::{GrowFile, Table, TableSchema, Text};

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
