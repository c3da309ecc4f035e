//! Grading an exercise part by part, on one built library.
//!
//! The whole exercise comes first, so that splitting the points never fails a solution that would have
//! passed. Only after a failure is each part graded alone.

use std::cell::Cell;
use std::sync::Arc;

use super::Grader;
use super::outcome::Outcome;
use super::solution::Solution;
use crate::build::Library;
use crate::course::spec::structure::Methods;
use crate::course::spec::{Part, PartKind};
use crate::course::{Exercise, Verdict};
use crate::error::Result;
use crate::evidence::Details;
use crate::report::PartReport;
use crate::submission::Sources;
use crate::sys::text::counted;

impl Grader<'_> {
    /// The outcome of an exercise of tests alone.
    pub(super) fn grade_tests(&self, exercise: &Exercise, sources: &Sources) -> Result<Outcome> {
        let graded: Vec<_> =
            exercise.parts.iter().map(|part| self.test_part(exercise, part, sources)).collect::<Result<_>>()?;
        let count = graded.iter().map(|(report, _)| report.tests.len()).sum();
        Ok(Outcome {
            is_repeatable: graded.iter().all(|(_, is_repeatable)| *is_repeatable),
            parts: graded.into_iter().map(|(report, _)| report).collect(),
            ..Outcome::new(Verdict::Passed, Details::saying(counted(count, "test")))
        })
    }

    /// The outcome of a solution that has been built, with its parts if the exercise has any.
    pub(super) fn grade_library(
        &self,
        exercise: &Exercise,
        sources: &Sources,
        library: Arc<Library>,
    ) -> Result<Outcome> {
        let whole = Solution::new(&self.context, exercise, sources, library.clone())?.grade()?;
        if exercise.parts.is_empty() {
            return Ok(whole);
        }
        let is_repeatable = Cell::new(whole.is_repeatable);
        let note = |(report, repeats): (PartReport, bool)| {
            is_repeatable.set(is_repeatable.get() && repeats);
            report
        };
        let grade_alone = |part: &Part, view: Exercise| -> Result<PartReport> {
            let outcome = Solution::new(&self.context, &view, sources, library.clone())?.grade()?;
            Ok(note((outcome.for_part(part), outcome.is_repeatable)))
        };
        let mut in_turn: Vec<&Part> = exercise.parts.iter().collect();
        in_turn.sort_by_key(|part| (!part.needs.is_empty(), part.groups().is_empty()));
        let mut reports: Vec<PartReport> = Vec::new();
        for part in in_turn {
            let has_failed = |other: &&PartReport| other.verdict != Verdict::Passed;
            let obstacle = reports.iter().filter(has_failed).find(|other| part.needs.contains(&other.name));
            // What a failed part covers is left out of the others, so that one fault costs once.
            let failed =
                exercise.parts.iter().filter(|it| reports.iter().filter(has_failed).any(|r| r.name == it.name));
            let broken = failed.map(|failed| exercise.covered_by(failed)).fold(Methods::default(), Methods::with);
            let view =
                |groups: &[String]| exercise.with_cases(groups).map(|view| view.with_methods(broken, part.timed));
            let report = match (&part.kind, whole.about(part).verdict, obstacle) {
                (PartKind::Tests(_), ..) => note(self.test_part(exercise, part, sources)?),
                (PartKind::Cases(_), Verdict::Passed, _) => right_answers(part),
                (PartKind::Cases(_), _, Some(obstacle)) => PartReport::blocked(part, obstacle),
                (PartKind::Cases(groups), ..) => match grade_alone(part, view(groups)?.answers_only())? {
                    // Its own summary would claim the bound too.
                    report if report.verdict == Verdict::Passed => right_answers(part),
                    failure => failure,
                },
                (_, Verdict::Passed, None) if part.timed.is_some() => within_bounds(part),
                (_, _, None) if part.timed.is_some() || broken != Methods::default() => {
                    let groups = passed_groups(exercise, &reports).filter(|_| part.kind == PartKind::Memory);
                    let view = view(&groups.unwrap_or_default())?;
                    match reports.iter().find(has_failed).filter(|_| !view.can_measure(part)) {
                        Some(obstacle) => PartReport::blocked(part, obstacle),
                        None => match grade_alone(part, view)? {
                            report if report.verdict == Verdict::Passed && part.kind == PartKind::Time => {
                                within_bounds(part)
                            }
                            report => report,
                        },
                    }
                }
                (_, Verdict::Passed, None) | (_, Verdict::WrongComplexity, _) if part.timed.is_none() => {
                    whole.for_part(part)
                }
                (_, _, Some(obstacle)) => PartReport::blocked(part, obstacle),
                // Budgets hold on cases too, so it keeps those on which the answers are right.
                (PartKind::Time | PartKind::Memory, ..) => match passed_groups(exercise, &reports) {
                    Some(groups) => grade_alone(part, exercise.with_cases(&groups)?)?,
                    None => whole.for_part(part),
                },
            };
            reports.push(report);
        }
        Ok(Outcome { is_repeatable: is_repeatable.get(), parts: reports, ..whole })
    }
}

fn within_bounds(part: &Part) -> PartReport {
    PartReport::new(part, Verdict::Passed, Details::saying("within the bounds"))
}

fn right_answers(part: &Part) -> PartReport {
    PartReport::new(part, Verdict::Passed, Details::saying("right answers"))
}

/// The groups of the parts that passed. `None` if that is all of them.
fn passed_groups(exercise: &Exercise, reports: &[PartReport]) -> Option<Vec<String>> {
    let has_passed = |part: &&Part| reports.iter().any(|r| r.name == part.name && r.verdict == Verdict::Passed);
    let passed: Vec<String> = exercise.parts.iter().filter(has_passed).flat_map(Part::groups).cloned().collect();
    exercise.groups().any(|(group, _)| !passed.iter().any(|own| own == group)).then_some(passed)
}
