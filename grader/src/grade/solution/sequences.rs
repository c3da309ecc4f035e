//! For a structure: finding the call at fault, and showing the way to it.

use super::failure::PANIC;
use super::{CaseResult, Solution};
use crate::build::{self, Target};
use crate::course::Verdict;
use crate::course::spec::structure::{Call, Rules};
use crate::course::value::Value;
use crate::error::Result;
use crate::evidence::{Details, Diff, FailingInput};
use crate::grade::input::Case;
use crate::grade::reference::WrongAnswer;
use crate::judge::compare::{self, Equality};
use crate::judge::{display, ending};
use crate::run::{Ending, calls};

impl Solution<'_> {
    /// `None` if the run gave no answers, or the right ones are not at hand.
    fn wrong_answer(&mut self, rules: &Rules, result: &CaseResult) -> Result<Option<WrongAnswer>> {
        let Ending::Answered(given) = &result.run.ending else { return Ok(None) };
        let given = compare::canonical(given.clone(), &self.exercise.answer_type(), self.exercise.compare);
        let recorded = self.reference.attempt(&result.case.input, self.exercise.limits.steps)?.ok();
        match recorded.as_ref().and_then(|recorded| recorded.answer.as_deref()).zip(given) {
            Some((expected, given)) => {
                Ok(self.reference.first_wrong(rules, &result.case.input, [expected, &given])?.flatten())
            }
            None => Ok(None),
        }
    }

    /// The index of the call at fault, where it is known.
    pub fn failing_call(&mut self, rules: &Rules, result: &CaseResult) -> Result<Option<usize>> {
        Ok(match result.run.ending {
            Ending::Answered(_) if calls::panicking_call(&result.case.input.bytes).is_none() => {
                self.wrong_answer(rules, result)?.map(|wrong| wrong.index)
            }
            _ => (result.run.calls_begun as usize).checked_sub(1),
        })
    }

    /// The method that was running when a run ended, in backticks.
    pub fn last_method(&self, result: &CaseResult) -> Result<Option<String>> {
        let Some(index) = (result.run.calls_begun as usize).checked_sub(1) else { return Ok(None) };
        let (sequence, methods) = (result.case.input.sequence(self.exercise)?, self.exercise.signature.methods());
        Ok(sequence.calls.get(index).map(|call| format!("`{}`", methods[call.method].name)))
    }

    pub fn whole_sequence(&self, case: &Case, heading: &str) -> Result<FailingInput> {
        Ok(self.calls_shown(case, heading, &case.input.sequence(self.exercise)?.calls, None))
    }

    fn calls_shown(&self, case: &Case, heading: &str, calls: &[Call], expected: Option<&Value>) -> FailingInput {
        let calls = display::calls::lines(&self.exercise.signature, calls, expected);
        FailingInput { heading: format!("{heading} (from {})", case.origin), arguments: Vec::new(), calls }
    }

    /// `details`, with the calls up to the one at fault, and what that one should have done.
    pub fn with_calls(
        &mut self,
        rules: &Rules,
        result: &CaseResult,
        is_shrunk: bool,
        mut details: Details,
    ) -> Result<Details> {
        let (mut made, wrong) = (result.case.input.sequence(self.exercise)?, self.wrong_answer(rules, result)?);
        let last = match &wrong {
            Some(wrong) => Some(wrong.index),
            None => self.failing_call(rules, result)?,
        };
        made.calls.truncate(last.map_or(usize::MAX, |last| last + 1));
        let index = made.calls.last().map_or(0, |call| call.method);
        let (method, has_checker) = (&rules.structure.methods[index], rules.methods[index].checker.is_some());
        let (name, ty, mut only_answer) = (&method.name, method.returns.owned(), None);
        match (ending::verdict(&result.run.ending), &wrong) {
            (_, Some(WrongAnswer { expected, given, .. })) => {
                let mut diff = display::diff(expected, given, &ty, Equality::of(self.exercise));
                let remarks = [
                    diff.note.take(),
                    has_checker.then(|| "other answers than the one shown can be right".to_owned()),
                    method.is_unordered.then(|| "the items may come in any order; both are shown sorted".to_owned()),
                    self.exercise
                        .rounding()
                        .filter(|_| ty.holds(|ty| ty.is_float()))
                        .map(|it| format!("a float must be {it}")),
                ];
                diff.note = remarks.into_iter().flatten().reduce(|first, second| format!("{first}; {second}"));
                (details.summary, details.diff) = (format!("`{name}` gives a wrong answer"), Some(diff));
                only_answer = Some(expected).filter(|_| !has_checker && !method.is_unordered);
            }
            (Verdict::WrongAnswer, None) if made.ends_in_panic => {
                details.summary = format!("`{name}` must panic here, but it returned");
                details.diff = Some(Diff { expected: PANIC.to_owned(), actual: "no panic".to_owned(), note: None });
            }
            (Verdict::WrongAnswer, None) => {
                details.summary =
                    "one of these calls gives a wrong answer; there are too many to tell which".to_owned();
            }
            _ if last.is_some() => details.summary = format!("in `{name}`: {}", details.summary),
            _ => {}
        }
        if is_shrunk
            && made.calls.iter().any(|call| call.object != made.calls[0].object)
            && rules.structure.methods.iter().all(|it| it.other.is_none())
        {
            details
                .hints
                .push("it takes two objects to fail: do they share a `static` or a `thread_local!`?".to_owned());
        }
        details.location = details
            .location
            .or_else(|| Some(build::find_method(self.sources, Target::exercise(self.exercise), method)?.0));
        let heading = if is_shrunk { "shortest failing sequence" } else { "failing sequence" };
        Ok(Details { input: Some(self.calls_shown(&result.case, heading, &made.calls, only_answer)), ..details })
    }
}
