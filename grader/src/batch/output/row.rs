//! One submission, as every output shows it.

use serde::Serialize;

use crate::batch::identity::Identity;
use crate::batch::people::Standing;
use crate::batch::state::{Record, Setup};
use crate::course::{Points, Verdict};
use crate::report::{ExerciseReport, Report};

use super::destination::REPORTS;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    Graded,
    /// Nothing could be graded, for a reason that the teacher must settle.
    Attention,
    GraderError,
    /// On the list, with no submission.
    Missing,
}

impl Status {
    pub fn key(self) -> &'static str {
        match self {
            Self::Graded => "graded",
            Self::Attention => "attention",
            Self::GraderError => "grader_error",
            Self::Missing => "missing",
        }
    }
}

pub struct Row<'a> {
    pub identity: &'a Identity,
    pub standing: &'a Standing,
    pub record: Record,
    /// `None` for [`Status::Attention`].
    pub report: Option<Report>,
}

impl<'a> Row<'a> {
    pub fn new(identity: &'a Identity, standing: &'a Standing, record: Record, setup: &Setup) -> Self {
        Self { identity, standing, report: record.report(setup), record }
    }

    pub fn name(&self) -> &str {
        self.standing.name.as_deref().unwrap_or(&self.identity.name)
    }

    /// The name, and the id where that says more.
    pub fn label(&self) -> String {
        let (name, id) = (self.name(), &self.identity.id);
        if name == id.0 { name.to_owned() } else { format!("{name} ({id})") }
    }

    pub fn score(&self) -> Option<Points> {
        self.report.as_ref()?.score
    }

    pub fn status(&self) -> Status {
        match &self.report {
            None => Status::Attention,
            Some(report) if report.score.is_none() => Status::GraderError,
            Some(_) => Status::Graded,
        }
    }

    /// Why there is no score.
    pub fn problem(&self) -> Option<String> {
        let Some(report) = &self.report else { return self.record.attention.clone() };
        let failed = report.exercises.iter().find(|exercise| exercise.verdict == Verdict::GraderError)?;
        Some(failure(failed))
    }

    /// How the grader failed, where earlier grades make up the score all the same.
    pub fn covered_failure(&self) -> Option<String> {
        self.score().and(self.record.errors.first()).map(failure)
    }

    pub fn notes(&self) -> Vec<String> {
        let late = self.identity.late.then(|| "late".to_owned());
        late.into_iter()
            .chain(self.record.earlier_grades())
            .chain(self.record.notes.iter().chain(&self.standing.unmatched).cloned())
            .collect()
    }

    /// The student's page, from the output folder.
    pub fn link(&self) -> Option<String> {
        self.report.as_ref().map(|_| format!("{REPORTS}/{}", self.identity.page))
    }
}

fn failure(failed: &ExerciseReport) -> String {
    let cause = failed.details.summary.lines().map(str::trim).collect::<Vec<_>>().join("; ");
    format!("the grader failed on {}: {cause}", failed.id)
}
