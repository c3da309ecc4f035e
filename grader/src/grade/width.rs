//! Saying so where a failure on the wasm engine comes of `usize` having 32 bits there.

use super::Grader;
use super::exam::{Exam, Trial};
use crate::build::width::{self, FINDING, NARROW, REMEDY};
use crate::course::value::{Type, Value};
use crate::course::{Exercise, Verdict};
use crate::engine::Engine;
use crate::error::{Error, Result};
use crate::evidence::Details;
use crate::report::ExerciseReport;
use crate::run::{Resource, wire};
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
                let graded = copy.map(|files| self.grade_as_it_is(exercise, &Sources { files, ..sources.clone() }));
                probed.push((overflow.clone(), graded.transpose()?));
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

impl Exam<'_> {
    /// No solution can pass a case whose own numbers do not fit, so that is never a student's zero.
    pub(super) fn refuse_if_too_wide(&mut self, trial: &Trial) -> Result<()> {
        let (ty, input) = (self.exercise.answer_type(), &trial.case.input);
        let mut is_too_wide = trial.exhausted() == Some(Resource::Width);
        if !is_too_wide && self.oracle.grader.engine() == Engine::Wasm && ty.holds(is_pointer_sized) {
            let recorded = match self.oracle.attempt(input, self.exercise.limits.steps)? {
                Ok(recorded) => Some(recorded),
                Err(_) if self.oracle.grader.course.is_handout() => None,
                Err(_) => Some(self.oracle.expected(input)?),
            };
            let answer = recorded.and_then(|recorded| wire::decode(recorded.answer.as_ref()?, &ty));
            is_too_wide = answer.is_some_and(|mut answer| needs_64_bits(&mut answer, &ty));
        }
        if !is_too_wide {
            return Ok(());
        }
        Err(Error::input(
            format!("a case of `{}` has a number that needs 64 bits, but {NARROW}", self.exercise.id),
            "the course must use `u64` or `i64` for it; until then, only `--engine native` on Linux can grade it",
        ))
    }
}

fn is_pointer_sized(ty: &Type) -> bool {
    matches!(ty.bare(), Type::Int(integer) if integer.name.ends_with("size"))
}

/// The ends of the range do not: see `runtime/src/wire/pointer_sized.rs`.
fn needs_64_bits(value: &mut Value, ty: &Type) -> bool {
    match (&*value, ty.bare()) {
        (&Value::Int(number), Type::Int(integer)) if is_pointer_sized(ty) => match integer.signed {
            true => i32::try_from(number).is_err() && ![i64::MIN, i64::MAX].map(i128::from).contains(&number),
            false => u32::try_from(number).is_err() && number != u64::MAX.into(),
        },
        _ => {
            let mut found = false;
            value.for_each_part(ty, |part, ty| found |= needs_64_bits(part, ty));
            found
        }
    }
}
