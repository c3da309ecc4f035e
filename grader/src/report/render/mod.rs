//! One module for each format. Renderers are pure: what they need from the machine is an argument.

pub mod classroom50;
pub mod cost;
pub mod dashboard;
mod entries;
pub mod github;
pub mod gradescope;
mod highlight;
pub mod html;
pub mod json;
pub mod junit;
pub mod markdown;
pub mod plot;
#[cfg(test)]
mod properties;
pub mod text;

use crate::report::{ExerciseReport, Report};
use crate::sys::text::visible;

/// Heads a report without a score, in the formats whose readers would otherwise see a zero.
const NOT_GRADED: &str = "NOT GRADED: the grader failed, so this is not a grade";

/// The text report's explanation of one verdict, without colour or control characters.
fn evidence(exercise: &ExerciseReport, report: &Report) -> String {
    visible(text::plain(&text::explanation(exercise, report)).trim_end())
}

/// The total, the notes and the engine, a line for each.
fn overview(report: &Report) -> String {
    [&[text::total(report)], &report.notes[..], &[report.engine_line()]].concat().join("\n")
}

/// Such as `horner: wrong answer`.
fn caption(exercise: &ExerciseReport) -> String {
    format!("{}: {}", exercise.id, exercise.verdict)
}

/// The path from the repository's root to a file of the crate that lies in `crate_dir`.
fn repository_path(crate_dir: &str, file: &str) -> String {
    visible(&if crate_dir.is_empty() { file.to_owned() } else { format!("{crate_dir}/{file}") })
}
