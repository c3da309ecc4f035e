//! What a verdict rests on. `build`, `run` and `judge` fill these in, and `report` shows them.
//!
//! Their serde form is part of the JSON report. Any string here may hold a student's text.

mod cost;

use std::fmt;

pub use cost::{Hotspot, ListedFile, ListedLine, Listing, Quote};
use serde::{Deserialize, Serialize};

use crate::course::Meter;

/// The evidence for a verdict. Renderers show the parts that are present, in this order.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Details {
    /// What happened, in a sentence.
    pub summary: String,
    /// The line at fault, or else the line of the exercise's function.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub location: Option<Location>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub input: Option<FailingInput>,
    /// Expected against actual: an answer, a signature, a growth rate or a budget.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub diff: Option<Diff>,
    /// The line at `location`, where that is the costliest.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hotspot: Option<Hotspot>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub diagnostics: Vec<Diagnostic>,
    /// What the student printed on the failing input, capped.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub printed: Option<String>,
    /// The main measurements, also for a pass.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub growth: Vec<Series>,
    /// The cost of each line, also for a pass.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub profile: Option<Listing>,
    /// What could not be told for sure about a pass.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub doubt: Option<String>,
    /// The likely cause, for a complexity failure.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cause: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub hints: Vec<String>,
}

impl Details {
    pub fn saying(summary: impl fmt::Display) -> Self {
        Self { summary: summary.to_string(), ..Self::default() }
    }

    /// The series to show when there is room for one: the one at fault, or else the first.
    pub fn focus(&self) -> Option<&Series> {
        self.growth.iter().find(|series| series.at_fault).or(self.growth.first())
    }
}

/// A place in the student's crate; `file` is relative to its root.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Location {
    pub file: String,
    pub line: u32,
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.file, self.line)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FailingInput {
    /// Such as "smallest failing input (case 14, seed 0)".
    pub heading: String,
    pub arguments: Vec<Argument>,
    /// For a structure, in place of arguments: lines of Rust, the last of which is the call at fault.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub calls: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Argument {
    pub name: String,
    /// One line; a long value is cut.
    pub value: String,
}

/// Two one-line texts, already cut around their first difference.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Diff {
    pub expected: String,
    pub actual: String,
    /// Such as "first difference at [2][5]".
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
}

/// One error of the compiler.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Diagnostic {
    pub message: String,
    pub location: Option<Location>,
    /// As rustc prints it, over several lines.
    pub rendered: String,
}

/// One meter on one family of inputs, by rising size.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Series {
    /// A phrase such as "on odd lengths".
    pub family: String,
    pub meter: Meter,
    /// Such as "O(n^1.58)".
    pub bound: String,
    /// Whether the verdict rests on this series.
    pub at_fault: bool,
    /// The line whose own counts are given too, as the total hides their growth.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub line: Option<u32>,
    pub points: Vec<Point>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Point {
    pub n: u64,
    pub count: u64,
    pub reference: u64,
    /// The budget at this size, or else the bound's curve drawn through the reference's last count.
    pub bound: u64,
    /// The run was stopped, so the true count is higher.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub stopped: bool,
    /// The count on the series' `line`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub on_line: Option<u64>,
}
