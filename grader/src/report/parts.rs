//! The parts of an exercise in a report, and their tests.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};

use crate::course::spec::Part;
use crate::course::{Points, Verdict};
use crate::evidence::Details;
use crate::sys::text::counted;

/// From the best to the worst. `wrong_complexity` says that the answers are right, so even a
/// `todo!()` outranks it.
const SEVERITY: [Verdict; 8] = [
    Verdict::Passed,
    Verdict::WrongComplexity,
    Verdict::NotAttempted,
    Verdict::WrongAnswer,
    Verdict::LimitExceeded,
    Verdict::Crashed,
    Verdict::BuildFailed,
    Verdict::GraderError,
];
/// Of each part, this many failed tests are explained in full.
const TESTS_EXPLAINED: usize = 3;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PartReport {
    pub name: String,
    pub verdict: Verdict,
    pub score: Points,
    pub max_score: Points,
    /// The part whose failure kept this one from being tried, and whose verdict it takes.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub blocked_by: Option<String>,
    #[serde(flatten)]
    pub details: Details,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub tests: Vec<TestReport>,
}

/// One `#[test]` function of the course.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TestReport {
    pub name: String,
    pub verdict: Verdict,
    #[serde(flatten)]
    pub details: Details,
}

/// A failure that a report explains: of a part, or of one of its tests.
pub struct Finding<'a> {
    pub title: String,
    pub verdict: Verdict,
    pub details: &'a Details,
}

/// Sorts the worst first.
pub(super) fn badness(verdict: Verdict) -> impl Ord {
    std::cmp::Reverse(SEVERITY.iter().position(|&known| known == verdict))
}

impl PartReport {
    pub fn new(part: &Part, verdict: Verdict, details: Details) -> Self {
        let score = if verdict == Verdict::Passed { part.points } else { Points::ZERO };
        let name = part.name.clone();
        Self { name, verdict, score, max_score: part.points, blocked_by: None, details, tests: Vec::new() }
    }

    pub fn of_tests(part: &Part, tests: Vec<TestReport>) -> Self {
        let passed = tests.iter().filter(|test| test.verdict == Verdict::Passed).count();
        let worst =
            tests.iter().min_by_key(|test| badness(test.verdict)).map_or(Verdict::GraderError, |test| test.verdict);
        let details = Details::saying(format!("{passed} of {} passed", counted(tests.len(), "test")));
        let counted = if part.all_or_nothing && passed < tests.len() { 0 } else { passed };
        Self { score: part.points.share(counted, tests.len()), tests, ..Self::new(part, worst, details) }
    }

    pub fn blocked(part: &Part, by: &Self) -> Self {
        let details = Details::saying(format!("not measured until `{}` passes", by.name));
        Self { blocked_by: Some(by.name.clone()), ..Self::new(part, by.verdict, details) }
    }

    /// The worst first.
    pub fn failed_tests(&self) -> Vec<&TestReport> {
        let mut failed: Vec<_> = self.tests.iter().filter(|test| test.verdict != Verdict::Passed).collect();
        failed.sort_by_key(|test| badness(test.verdict));
        failed
    }

    /// What its row in a table of parts says.
    pub fn remark(&self) -> String {
        match self.verdict == Verdict::Passed || self.blocked_by.is_some() || !self.tests.is_empty() {
            true => self.details.summary.clone(),
            false => self.verdict.to_string(),
        }
    }

    pub fn findings(&self) -> Vec<Finding<'_>> {
        if self.tests.is_empty() && self.verdict != Verdict::Passed && self.blocked_by.is_none() {
            return vec![Finding { title: self.name.clone(), verdict: self.verdict, details: &self.details }];
        }
        let tests = self.failed_tests().into_iter();
        let findings =
            tests.map(|t| Finding { title: format!("test {}", t.name), verdict: t.verdict, details: &t.details });
        let mut said = HashSet::new();
        findings.filter(|finding| said.insert(&finding.details.summary)).take(TESTS_EXPLAINED).collect()
    }
}
