//! What is saved of one submission.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Setup;
use crate::batch::identity::SubmissionId;
use crate::course::ExerciseId;
use crate::report::{ExerciseReport, Report};
use crate::sys::digest::Digest;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Record {
    pub id: SubmissionId,
    /// The last real grade of each exercise, from any run. Nothing but another real grade replaces one.
    pub grades: BTreeMap<ExerciseId, Graded>,
    /// The last run's `grader_error`s. Each hides the grade above, which is then of other inputs.
    pub errors: Vec<ExerciseReport>,
    /// Why the last run graded nothing.
    pub attention: Option<String>,
    pub notes: Vec<String>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Graded {
    /// Of everything that the report depends on.
    pub fingerprint: Digest,
    /// Of the code, for finding identical submissions.
    pub signature: Option<Digest>,
    pub report: ExerciseReport,
}

impl Record {
    pub fn new(id: SubmissionId) -> Self {
        Self { id, grades: BTreeMap::new(), errors: Vec::new(), attention: None, notes: Vec::new() }
    }

    /// The report of the last run, which had this setup. `None` where it graded nothing.
    pub fn report(&self, setup: &Setup) -> Option<Report> {
        let result = |id: &ExerciseId| self.error(id).or(self.grade(id).map(|graded| &graded.report)).cloned();
        let exercises = setup.exercises.iter().map(|heading| result(&heading.id)).collect::<Option<_>>()?;
        let mut report = Report { notes: self.notes.clone(), ..Report::new(setup.seed, exercises) };
        if !setup.is_built_in {
            // Students have a handout, with answers for its own seed only.
            report.rerun_flags = " --course HANDOUT".to_owned();
        }
        Some(report)
    }

    pub fn signatures<'a>(&'a self, setup: &'a Setup) -> impl Iterator<Item = (&'a ExerciseId, Digest)> {
        setup.exercises.iter().filter_map(|heading| Some((&heading.id, self.grade(&heading.id)?.signature?)))
    }

    fn error(&self, id: &ExerciseId) -> Option<&ExerciseReport> {
        self.errors.iter().find(|error| error.id == *id)
    }

    /// The grade, if the last run stands by it.
    fn grade(&self, id: &ExerciseId) -> Option<&Graded> {
        self.grades.get(id).filter(|_| self.attention.is_none() && self.error(id).is_none())
    }
}
