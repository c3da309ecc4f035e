//! The table of one part.

use schemars::JsonSchema;
use serde::Deserialize;

use super::spanned::Text;
use crate::course::Points;

#[derive(Clone, Deserialize, JsonSchema)]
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
