//! A report as the list of tests that CI services expect.

use super::{evidence, text};
use crate::course::{Points, Verdict};
use crate::evidence::Details;
use crate::report::{ExerciseReport, PartReport, Report};
use crate::sys::text::visible;

/// An exercise, or one of its parts if it has any.
pub struct Entry<'a> {
    pub name: String,
    pub verdict: Verdict,
    pub score: Option<Points>,
    pub max_score: Points,
    pub details: &'a Details,
    /// Without colour or control characters.
    pub evidence: String,
}

pub fn entries(report: &Report) -> Vec<Entry<'_>> {
    let mut entries = Vec::new();
    for exercise in &report.exercises {
        if exercise.parts.is_empty() {
            let ExerciseReport { id, verdict, score, max_score, details, .. } = exercise;
            let (name, evidence) = (id.to_string(), evidence(exercise, report));
            entries.push(Entry { name, verdict: *verdict, score: *score, max_score: *max_score, details, evidence });
        }
        entries.extend(exercise.parts.iter().map(|part| of_part(part, exercise, report)));
    }
    entries
}

fn of_part<'a>(part: &'a PartReport, exercise: &ExerciseReport, report: &Report) -> Entry<'a> {
    let rerun = if part.verdict == Verdict::Passed { String::new() } else { text::rerun(exercise, report) };
    Entry {
        name: visible(&format!("{} / {}", exercise.id, part.name)),
        verdict: part.verdict,
        score: Some(part.score),
        max_score: part.max_score,
        details: &part.details,
        evidence: visible(text::plain(&(text::parts::alone(part) + &rerun)).trim_end()),
    }
}
