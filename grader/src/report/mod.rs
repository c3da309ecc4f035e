//! The one report model. Every format is drawn from it, and its serde form is the JSON format.
//!
//! Any string here may hold a student's text: each renderer escapes for its own medium.

mod cost;
mod parts;
pub mod render;
#[cfg(test)]
pub mod sample;

use std::fmt;

pub use cost::{Hotspot, ListedFile, ListedLine, Listing, Quote};
pub use parts::{Finding, PartReport, TestReport};
use serde::{Deserialize, Serialize};

use crate::course::{Exercise, ExerciseId, Meter, Points, Seed, Verdict};
use crate::engine::Engine;

/// Version of the JSON report.
pub const SCHEMA: u32 = 1;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Report {
    pub schema: u32,
    pub seed: Seed,
    #[serde(default = "Engine::of_old_files")]
    pub engine: Engine,
    /// `None` where the grader failed on any exercise: a partial sum would read as a grade.
    pub score: Option<Points>,
    pub max_score: Points,
    pub exercises: Vec<ExerciseReport>,
    /// What concerns the whole run, such as a protection that this machine lacks.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
    /// What a student adds to `grader check` to repeat this run, each flag after a space.
    #[serde(skip)]
    pub rerun_flags: String,
}

impl Report {
    pub fn new(seed: Seed, exercises: Vec<ExerciseReport>) -> Self {
        Self {
            schema: SCHEMA,
            seed,
            engine: Engine::USUAL,
            score: exercises.iter().map(|e| e.score).sum::<Option<Points>>().filter(|_| !exercises.is_empty()),
            max_score: exercises.iter().map(|e| e.max_score).sum(),
            exercises,
            notes: Vec::new(),
            rerun_flags: if seed == Seed::default() { String::new() } else { format!(" --seed {seed}") },
        }
    }

    /// The report of a run that failed before it knew its exercises.
    pub fn failed(seed: Seed, cause: impl fmt::Display) -> Self {
        Self { notes: vec![cause.to_string()], ..Self::new(seed, Vec::new()) }
    }

    pub fn on(self, engine: Engine) -> Self {
        Self { engine, ..self }
    }

    /// How every format that is text names the engine.
    pub fn engine_line(&self) -> String {
        format!("engine: {}", self.engine)
    }

    /// The command that grades one exercise again.
    pub fn rerun(&self, exercise: &ExerciseReport) -> String {
        format!("grader check --only {}{}", exercise.id, self.rerun_flags)
    }

    pub fn count(&self, verdict: Verdict) -> usize {
        self.exercises.iter().filter(|e| e.verdict == verdict).count()
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ExerciseReport {
    pub id: ExerciseId,
    pub verdict: Verdict,
    /// `None` for [`Verdict::GraderError`], and only then.
    pub score: Option<Points>,
    pub max_score: Points,
    pub title: String,
    #[serde(flatten)]
    pub details: Details,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub parts: Vec<PartReport>,
}

impl ExerciseReport {
    /// Any parts share the verdict, until [`Self::with_parts`] gives them their own.
    pub fn new(exercise: &Exercise, verdict: Verdict, details: Details) -> Self {
        let score = match verdict {
            Verdict::Passed => Some(exercise.points),
            Verdict::WrongComplexity => Some(exercise.partial_credit),
            Verdict::GraderError => None,
            _ => Some(Points::ZERO),
        };
        let parts = exercise.parts.iter().filter(|_| score.is_some());
        Self {
            parts: parts.map(|part| PartReport::new(part, verdict, details.clone())).collect(),
            id: exercise.id.clone(),
            verdict,
            score,
            max_score: exercise.points,
            title: exercise.title.clone(),
            details,
        }
    }
}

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
