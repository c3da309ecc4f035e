//! The one report model. Every format is drawn from it, and its serde form is the JSON format.
//!
//! Any string here may hold a student's text: each renderer escapes for its own medium.

mod exercise;
mod parts;
pub mod render;
#[cfg(test)]
pub mod sample;
mod spread;

use std::fmt;

use serde::{Deserialize, Serialize};

pub use self::exercise::ExerciseReport;
pub use self::parts::{Finding, PartReport, TestReport};
pub use self::spread::Spread;

use crate::course::{Points, Seed, Verdict};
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
