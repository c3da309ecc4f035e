//! What is saved of one submission.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::identity::SubmissionId;
use super::intake::Origin;
use super::setup::Setup;
use crate::course::ExerciseId;
use crate::report::render::html::SourceFile;
use crate::report::{ExerciseReport, Report};
use crate::sys::digest::Digest;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Record {
    pub id: SubmissionId,
    /// The last real grade of each exercise, from any run. Nothing but another real grade replaces one.
    pub grades: BTreeMap<ExerciseId, Graded>,
    /// The last run's `grader_error`s. Each hides the grade above, unless that is of the same sources.
    pub errors: Vec<ExerciseReport>,
    /// Of the sources that the last run read.
    #[serde(default)]
    pub sources: Option<Digest>,
    /// Why the last run graded nothing.
    pub attention: Option<String>,
    pub notes: Vec<String>,
    /// Why a zero may not be deserved.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub doubts: Vec<String>,
    #[serde(default)]
    pub origin: Origin,
    /// What the student wrote for each exercise.
    #[serde(default)]
    pub code: BTreeMap<ExerciseId, Vec<SourceFile>>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Graded {
    /// Of everything that the report depends on.
    pub fingerprint: Digest,
    /// Of the student's sources alone.
    #[serde(default)]
    pub sources: Option<Digest>,
    /// Of the code, for finding identical submissions.
    pub signature: Option<Digest>,
    pub report: ExerciseReport,
}

impl Record {
    pub fn new(id: SubmissionId) -> Self {
        Self {
            id,
            grades: BTreeMap::new(),
            errors: Vec::new(),
            sources: None,
            attention: None,
            notes: Vec::new(),
            doubts: Vec::new(),
            origin: Origin::default(),
            code: BTreeMap::new(),
        }
    }

    /// The report of the last run, which had this setup. `None` where it graded nothing.
    pub fn report(&self, setup: &Setup) -> Option<Report> {
        let result = |id: &ExerciseId| self.grade(id).map(|graded| &graded.report).or(self.error(id)).cloned();
        let exercises = setup.exercises.iter().map(|heading| result(&heading.id)).collect::<Option<_>>()?;
        let mut report =
            Report { notes: self.remarks().collect(), ..Report::new(setup.seed, exercises).on(setup.engine) };
        if !setup.is_built_in {
            // Students have a handout, with answers for its own seed only.
            report.rerun_flags = " --course HANDOUT".to_owned();
        }
        Some(report)
    }

    /// The notes and the doubts, each once.
    pub fn remarks(&self) -> impl Iterator<Item = String> {
        self.notes.iter().chain(self.doubts.iter().filter(|doubt| !self.notes.contains(doubt))).cloned()
    }

    pub fn signatures<'a>(&'a self, setup: &'a Setup) -> impl Iterator<Item = (&'a ExerciseId, Digest)> {
        setup.exercises.iter().filter_map(|heading| Some((&heading.id, self.grade(&heading.id)?.signature?)))
    }

    fn error(&self, id: &ExerciseId) -> Option<&ExerciseReport> {
        self.errors.iter().find(|error| error.id == *id)
    }

    /// The grade, if the last run stands by it.
    fn grade(&self, id: &ExerciseId) -> Option<&Graded> {
        let stands = |graded: &&Graded| self.error(id).is_none_or(|error| self.outdated(graded, error).is_none());
        self.grades.get(id).filter(|_| self.attention.is_none()).filter(stands)
    }

    /// Why an earlier grade cannot stand in for one that the grader failed to give.
    fn outdated(&self, earlier: &Graded, error: &ExerciseReport) -> Option<&'static str> {
        if earlier.sources.is_none() || earlier.sources != self.sources {
            Some("the files may have changed since")
        } else {
            (earlier.report.max_score != error.max_score).then_some("its points have changed since")
        }
    }

    /// What an earlier run gave for each exercise that the grader failed on.
    pub fn earlier_grades(&self) -> impl Iterator<Item = String> {
        self.errors.iter().filter_map(|error| {
            let earlier = self.grades.get(&error.id)?;
            let grade = format!("{}: {} of {}", error.id, earlier.report.score?, earlier.report.max_score);
            Some(match self.outdated(earlier, error) {
                None => {
                    format!("{grade} is kept from an earlier run on the same files, as the grader failed this time")
                }
                Some(why) => format!("{grade} in an earlier run, not counted as {why}"),
            })
        })
    }
}
