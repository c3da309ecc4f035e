//! The small types that specs and reports share.

use std::fmt;
use std::str::FromStr;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The name of an exercise, of its function and of its module: a lower-case Rust identifier.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "String")]
pub struct ExerciseId(String);

impl ExerciseId {
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The exercise's file in a crate.
    pub fn file(&self) -> String {
        format!("src/{self}.rs")
    }
}

impl TryFrom<String> for ExerciseId {
    type Error = String;

    fn try_from(id: String) -> Result<Self, String> {
        let plain = id.starts_with(|c: char| c.is_ascii_lowercase())
            && id.chars().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '_');
        if plain && !matches!(id.as_str(), "lib" | "main") {
            Ok(Self(id))
        } else {
            Err(format!(
                "`{id}` cannot name an exercise: it takes lower-case letters, digits and `_`, as a module does"
            ))
        }
    }
}

impl fmt::Display for ExerciseId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}

/// Fixes every random input.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Seed(pub u64);

impl FromStr for Seed {
    type Err = std::num::ParseIntError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        text.parse().map(Self)
    }
}

impl fmt::Display for Seed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// A score, kept in hundredths so that sums are exact.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Deserialize, JsonSchema)]
#[serde(try_from = "f64")]
pub struct Points(u64);

impl Points {
    pub const ZERO: Self = Self(0);

    #[cfg(test)]
    pub const fn whole(points: u64) -> Self {
        Self(points * 100)
    }

    pub fn hundredths(self) -> u64 {
        self.0
    }

    /// The share for `passed` of `all`, rounded down so that only all of them give the whole.
    pub fn share(self, passed: usize, all: usize) -> Self {
        Self((self.0 * passed as u64).checked_div(all as u64).unwrap_or(0))
    }

    pub fn as_f64(self) -> f64 {
        self.0 as f64 / 100.0
    }
}

impl TryFrom<f64> for Points {
    type Error = String;

    fn try_from(points: f64) -> Result<Self, String> {
        let hundredths = points * 100.0;
        if (0.0..=1e11).contains(&hundredths) && (hundredths - hundredths.round()).abs() < 1e-4 {
            Ok(Self(hundredths.round() as u64))
        } else {
            Err(format!("{points} is not a score: it must be 0 or more, with at most two decimals"))
        }
    }
}

impl Serialize for Points {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.0.is_multiple_of(100) {
            serializer.serialize_u64(self.0 / 100)
        } else {
            serializer.serialize_f64(self.as_f64())
        }
    }
}

impl std::iter::Sum for Points {
    fn sum<I: Iterator<Item = Self>>(scores: I) -> Self {
        Self(scores.map(|points| points.0).sum())
    }
}

impl fmt::Display for Points {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.as_f64().to_string())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    Passed,
    WrongAnswer,
    WrongComplexity,
    Crashed,
    LimitExceeded,
    BuildFailed,
    NotAttempted,
    GraderError,
}

impl Verdict {
    pub const ALL: [Self; 8] = [
        Self::Passed,
        Self::WrongAnswer,
        Self::WrongComplexity,
        Self::Crashed,
        Self::LimitExceeded,
        Self::BuildFailed,
        Self::NotAttempted,
        Self::GraderError,
    ];

    /// The name in JSON, CSV and file names.
    pub fn key(self) -> &'static str {
        match self {
            Self::Passed => "passed",
            Self::WrongAnswer => "wrong_answer",
            Self::WrongComplexity => "wrong_complexity",
            Self::Crashed => "crashed",
            Self::LimitExceeded => "limit_exceeded",
            Self::BuildFailed => "build_failed",
            Self::NotAttempted => "not_attempted",
            Self::GraderError => "grader_error",
        }
    }
}

/// The name for people.
impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.key().replace('_', " "))
    }
}

/// Something that is counted while a solution runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Meter {
    /// Comparisons of elements, equality included.
    Comparisons,
    /// Additions, subtractions and negations of elements.
    Additions,
    /// Multiplications of elements.
    Multiplications,
    /// Divisions of elements.
    Divisions,
    /// Clones of ordered elements.
    Clones,
    /// Basic blocks run, plus one for each operation and for each 8 bytes.
    Steps,
    /// Bytes copied, filled, compared in bulk or allocated.
    Bytes,
    /// Calls of a closure or a trait object that the course supplies.
    Calls,
    /// The most bytes held at once, on the heap and the stack. Its budget goes under `[memory]`.
    Memory,
    /// The most bytes that a structure holds between calls. Its budget goes under `[memory]`.
    Retained,
}

impl Meter {
    pub const ALL: [Self; 10] = [
        Self::Comparisons,
        Self::Additions,
        Self::Multiplications,
        Self::Divisions,
        Self::Clones,
        Self::Steps,
        Self::Bytes,
        Self::Calls,
        Self::Memory,
        Self::Retained,
    ];

    /// Whether it counts operations on the element type or calls of the course's code, which not every exercise has.
    pub fn is_operation(self) -> bool {
        !matches!(self, Self::Steps | Self::Bytes) && !self.is_memory()
    }

    /// Whether it counts bytes that are held, and not work that is done.
    pub fn is_memory(self) -> bool {
        matches!(self, Self::Memory | Self::Retained)
    }
}

impl fmt::Display for Meter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Comparisons => "comparisons",
            Self::Additions => "additions",
            Self::Multiplications => "multiplications",
            Self::Divisions => "divisions",
            Self::Clones => "clones",
            Self::Steps => "steps",
            Self::Bytes => "bytes",
            Self::Calls => "calls",
            Self::Memory => "memory",
            Self::Retained => "retained memory",
        })
    }
}
