//! One exercise in a report, and how its parts make its score and verdict.

use serde::{Deserialize, Serialize};

use super::parts::{Finding, PartReport, badness};
use crate::course::{Exercise, ExerciseId, Points, Verdict};
use crate::evidence::Details;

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

    /// Takes the sum of the parts, and the verdict and evidence of the worst. Without any, it stays as it is.
    pub fn with_parts(mut self, exercise: &Exercise, mut parts: Vec<PartReport>) -> Self {
        if parts.is_empty() {
            return self;
        }
        parts.sort_by_key(|report| exercise.parts.iter().position(|part| part.name == report.name));
        self.score = Some(parts.iter().map(|part| part.score).sum());
        self.parts = parts;
        let worst = self.findings().first().map(|worst| (worst.verdict, worst.details.clone()));
        (self.verdict, self.details) = worst.unwrap_or((Verdict::Passed, self.details));
        self
    }

    /// The failures of its parts, the worst first.
    pub fn findings(&self) -> Vec<Finding<'_>> {
        let mut findings: Vec<_> = self.parts.iter().flat_map(PartReport::findings).collect();
        findings.sort_by_key(|finding| badness(finding.verdict));
        distinct(findings.into_iter())
    }

    /// Whether a report has more to say than a line: it failed, or is only partly written.
    pub fn is_explained(&self) -> bool {
        let is_begun = |part: &PartReport| {
            part.verdict != Verdict::NotAttempted || part.tests.iter().any(|test| test.verdict == Verdict::Passed)
        };
        match self.verdict {
            Verdict::Passed => false,
            Verdict::NotAttempted => self.parts.iter().any(is_begun),
            _ => true,
        }
    }
}

/// One cause, such as an error of the compiler, is explained once.
fn distinct<'a>(findings: impl Iterator<Item = Finding<'a>>) -> Vec<Finding<'a>> {
    let mut kept: Vec<Finding<'a>> = Vec::new();
    for finding in findings {
        if kept.iter().all(|earlier| earlier.details != finding.details) {
            kept.push(finding);
        }
    }
    kept
}
