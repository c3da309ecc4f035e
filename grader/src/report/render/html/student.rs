//! The values that `student.html` shows.

use minijinja::{Value, context};

use super::evidence;
use super::templates::{self};
use crate::course::Verdict;
use crate::report::render::text;
use crate::report::{ExerciseReport, PartReport, Report};
use crate::sys::text::{one_line, visible};

pub fn page(report: &Report, name: Option<&str>) -> Value {
    let mut parts: Vec<(Section, Value)> =
        report.exercises.iter().map(|e| (Section::of(e.verdict), exercise(e, report))).collect();
    let overview = Value::from_iter(parts.iter().map(|(_, exercise)| exercise.clone()));
    parts.sort_by_key(|&(part, _)| part);
    let parts = parts.chunk_by(|a, b| a.0 == b.0).map(|members| {
        let exercises = Value::from_iter(members.iter().map(|(_, exercise)| exercise.clone()));
        context! { heading => members[0].0.heading(), exercises }
    });
    let tally = Verdict::ALL.into_iter().filter(|&verdict| report.count(verdict) > 0);
    context! {
        name => name.map(one_line),
        score => report.score.map(|score| score.to_string()),
        max => report.max_score.to_string(),
        engine => report.engine.to_string(),
        seed => report.seed.to_string(),
        notes => Value::from_iter(report.notes.iter().map(|note| visible(note))),
        tally => Value::from_iter(tally.map(|v| context! { verdict => templates::verdict(v), count => report.count(v) })),
        overview,
        parts => Value::from_iter(parts),
    }
}

/// The sections of the page, in order: what there is to act on comes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Section {
    NotGraded,
    ToFix,
    ToDo,
    Passed,
}

impl Section {
    fn of(verdict: Verdict) -> Self {
        match verdict {
            Verdict::GraderError => Self::NotGraded,
            Verdict::NotAttempted => Self::ToDo,
            Verdict::Passed => Self::Passed,
            _ => Self::ToFix,
        }
    }

    fn heading(self) -> &'static str {
        match self {
            Self::NotGraded => "Not graded",
            Self::ToFix => "To fix",
            Self::ToDo => "Still to do",
            Self::Passed => "Passed",
        }
    }
}

fn exercise(exercise: &ExerciseReport, report: &Report) -> Value {
    let rerun = exercise.is_explained().then(|| one_line(&report.rerun(exercise)));
    let findings = exercise.findings();
    let mut shown: Vec<Value> = (findings.iter().enumerate())
        .map(|(index, found)| {
            evidence::view(
                Some(&found.title),
                found.verdict,
                found.details,
                rerun.clone().filter(|_| index + 1 == findings.len()),
            )
        })
        .collect();
    if shown.is_empty() || rerun.is_none() {
        shown = vec![evidence::view(None, exercise.verdict, &exercise.details, rerun)];
    }
    context! {
        id => exercise.id.as_str(),
        title => one_line(&exercise.title),
        verdict => templates::verdict(exercise.verdict),
        score => exercise.score.map(|_| text::score(exercise.score, exercise.max_score)),
        parts => Value::from_iter(exercise.parts.iter().map(part)),
        evidence => shown,
    }
}

fn part(part: &PartReport) -> Value {
    let tests = part
        .tests
        .iter()
        .map(|test| context! { name => one_line(&test.name), verdict => templates::verdict(test.verdict) });
    context! {
        name => one_line(&part.name),
        // It has done nothing wrong yet.
        verdict => templates::verdict(if part.blocked_by.is_some() { Verdict::NotAttempted } else { part.verdict }),
        score => text::score(Some(part.score), part.max_score),
        remark => one_line(&part.remark()),
        tests => Value::from_iter(tests),
    }
}
