//! An exercise's parts, for a terminal.

use std::fmt::Write;

use super::details::details;
use super::style::{BOLD, DIM, indent, score, tag};
use crate::report::{ExerciseReport, Finding, PartReport};
use crate::sys::text::one_line;

/// Under each part, this many failed tests are named.
const TESTS_NAMED: usize = 8;

/// A row for each part.
pub fn table(exercise: &ExerciseReport) -> String {
    let name = |part: &PartReport| one_line(&part.name);
    let marks = |part: &PartReport| score(Some(part.score), part.max_score);
    let names = exercise.parts.iter().map(|part| name(part).chars().count()).max().unwrap_or(0);
    let scores = exercise.parts.iter().map(|part| marks(part).len()).max().unwrap_or(0);
    let row = |part: &PartReport| {
        let tag = if part.blocked_by.is_some() { format!("{DIM}SKIP{DIM:#}") } else { tag(part.verdict) };
        let remark = one_line(&part.remark());
        format!("{tag}  {:names$}  {:>scores$}  {DIM}{remark}{DIM:#}\n", name(part), marks(part))
            + &indent(&failed_tests(part), "        ")
    };
    exercise.parts.iter().map(row).collect()
}

/// The table, then each failure.
pub fn explanation(exercise: &ExerciseReport) -> String {
    table(exercise) + &findings(&exercise.findings())
}

/// All about one part, where it has a place of its own.
pub fn alone(part: &PartReport) -> String {
    let tests = if part.tests.is_empty() { String::new() } else { findings(&part.findings()) };
    details(&part.details) + &indent(&failed_tests(part), "  ") + &tests
}

fn failed_tests(part: &PartReport) -> String {
    let (failed, mut out) = (part.failed_tests(), String::new());
    for test in failed.iter().take(TESTS_NAMED) {
        let _ = writeln!(out, "{}: {}", one_line(&test.name), test.verdict);
    }
    if failed.len() > TESTS_NAMED {
        let _ = writeln!(out, "and {} more", failed.len() - TESTS_NAMED);
    }
    out
}

fn findings(findings: &[Finding<'_>]) -> String {
    findings
        .iter()
        .map(|found| format!("\n{BOLD}{}:{BOLD:#} {}", one_line(&found.title), details(found.details)))
        .collect()
}
