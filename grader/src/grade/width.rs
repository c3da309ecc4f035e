//! Saying so where a failure on the wasm engine comes of `usize` having 32 bits there.

use super::Grader;
use crate::build::width::{self, FINDING, NARROW, REMEDY};
use crate::course::{Exercise, Verdict};
use crate::engine::Engine;
use crate::error::Result;
use crate::evidence::Details;
use crate::report::ExerciseReport;
use crate::submission::Sources;

/// How std says that a conversion or a text did not fit.
const REFUSALS: [&str; 3] = ["TryFromIntError", "PosOverflow", "NegOverflow"];

impl Grader<'_> {
    /// Grades a copy of the crate with probes in it, and adds what they find to `report` as hints.
    pub(super) fn explain_width(
        &self,
        exercise: &Exercise,
        sources: &Sources,
        report: &mut ExerciseReport,
    ) -> Result<()> {
        // Many tests can fail at one place, and each probe is a build.
        let mut probed: Vec<(_, Option<ExerciseReport>)> = Vec::new();
        for (index, (verdict, details)) in evidence(report).into_iter().enumerate() {
            if self.engine() != Engine::Wasm || !matches!(verdict, Verdict::WrongAnswer | Verdict::Crashed) {
                continue;
            }
            let overflow = details.location.clone().filter(|_| details.summary.ends_with("with overflow"));
            if probed.iter().all(|(known, _)| *known != overflow) {
                let copy = width::probed(&sources.files, overflow.as_ref());
                let graded = copy.map(|files| self.look_up_or_grade(exercise, &Sources { files, ..sources.clone() }));
                probed.push((overflow.clone(), graded.transpose()?.map(|(report, _)| report)));
            }
            let graded =
                probed.iter_mut().find(|(known, _)| *known == overflow).and_then(|(_, graded)| graded.as_mut());
            let seen = graded.and_then(|graded| evidence(graded).into_iter().nth(index));
            let hint = match seen.as_ref().and_then(|(_, seen)| Some((seen.summary.split_once(FINDING)?.1, seen))) {
                Some((what, _)) if overflow.is_some() => {
                    format!("{NARROW}, and that is why this line overflows: it {what}, which 64 bits would hold")
                }
                Some((what, seen)) => {
                    let at = seen.location.as_ref().map_or("it".to_owned(), ToString::to_string);
                    format!("{NARROW}, and so {at} {what}, where 64 bits would keep it whole")
                }
                None => {
                    // No probe could be put there.
                    let is_unknown =
                        overflow.is_some() && seen.is_none_or(|(verdict, _)| verdict == Verdict::BuildFailed);
                    let may_be_size = is_unknown && !details.summary.contains("subtract")
                        || REFUSALS.iter().any(|sign| details.summary.contains(sign));
                    if !may_be_size {
                        continue;
                    }
                    format!("{NARROW}, which matters if this number is one of them")
                }
            };
            details.hints.insert(0, format!("{hint}; {REMEDY}"));
        }
        Ok(())
    }
}

/// Of the exercise, and of each of its parts and tests.
fn evidence(report: &mut ExerciseReport) -> Vec<(Verdict, &mut Details)> {
    let mut all = vec![(report.verdict, &mut report.details)];
    for part in &mut report.parts {
        all.push((part.verdict, &mut part.details));
        all.extend(part.tests.iter_mut().map(|test| (test.verdict, &mut test.details)));
    }
    all
}
