//! Where the work is done, in the student's own lines.

use serde::{Deserialize, Serialize};

use super::Location;
use crate::course::Meter;

/// The line to look at, and how the code gets there.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Hotspot {
    #[serde(flatten)]
    pub quote: Quote,
    /// More that was measured of it.
    pub notes: Vec<String>,
    /// The loops, tests and calls that lead to it, innermost first.
    pub trail: Vec<Quote>,
}

/// A line of source, cut where it is long, around the part that is pointed at.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Quote {
    pub location: Location,
    pub before: String,
    pub marked: String,
    pub after: String,
    pub label: String,
}

/// The student's functions, with the cost of each line in one run.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Listing {
    pub family: String,
    pub n: u64,
    /// The size measured before `n`.
    pub earlier_n: Option<u64>,
    /// The operation that the exercise is about, if it has one.
    pub operation: Option<Meter>,
    pub steps: u64,
    pub files: Vec<ListedFile>,
    /// A sentence on each function that calls itself.
    pub recursion: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ListedFile {
    pub file: String,
    pub lines: Vec<ListedLine>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ListedLine {
    pub line: u32,
    pub text: String,
    #[serde(skip_serializing_if = "is_zero")]
    pub runs: u64,
    #[serde(skip_serializing_if = "is_zero")]
    pub steps: u64,
    #[serde(skip_serializing_if = "is_zero")]
    pub earlier_steps: u64,
    #[serde(skip_serializing_if = "is_zero")]
    pub operations: u64,
    #[serde(skip_serializing_if = "is_zero")]
    pub bytes: u64,
    /// The most bytes that it held at once. This and `retained` are 0 unless the spec asks about them.
    #[serde(skip_serializing_if = "is_zero")]
    pub memory: u64,
    #[serde(skip_serializing_if = "is_zero")]
    pub retained: u64,
}

fn is_zero(count: &u64) -> bool {
    *count == 0
}
