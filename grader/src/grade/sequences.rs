//! What an exam does otherwise for a structure: finding the call at fault, and showing the way to it.

mod retaining;

use super::cases::{Case, Input};
use super::exam::{Exam, Trial};
use super::failure::PANIC;
use super::oracle::Oracle;
use crate::build::{self, Target};
use crate::course::spec::structure::{Call, Focus, Rules, Sequence};
use crate::course::value::Value;
use crate::course::{Exercise, Verdict};
use crate::error::{Error, Result};
use crate::evidence::{Details, Diff, FailingInput};
use crate::judge::compare::{self, Likeness};
use crate::judge::{display, ending};
use crate::run::{Ending, Run, calls, wire};
use crate::sys::digest::Digest;

/// The first answer that is not right.
pub struct WrongAnswer {
    index: usize,
    expected: Value,
    given: Value,
}

impl Input {
    pub fn of_calls(exercise: &Exercise, sequence: &Sequence, focus: Option<Focus>, size: u64) -> Self {
        let bytes = calls::encode(sequence, focus, exercise.signature.methods());
        Self { digest: Digest::of(&bytes), bytes, size, n: size, uneven: false }
    }

    pub fn sequence(&self, exercise: &Exercise) -> Result<Sequence> {
        calls::decode(&self.bytes, exercise.signature.methods())
            .ok_or_else(|| Error::bug("a sequence of calls is too large to read back"))
    }

    /// Whether a run ended in the panic that this input asks for. In a sequence, no earlier one will do.
    pub fn is_due_panic(&self, exercise: &Exercise, run: &Run) -> bool {
        let is_in_place = exercise.rules.is_none() || calls::panicking_call(&self.bytes) == Some(run.calls_begun);
        ending::is_own_panic(&run.ending) && is_in_place
    }
}

impl Oracle<'_> {
    /// Both lists of answers are in canonical form. `Some(None)` if one is too large to read.
    pub fn first_wrong(
        &mut self,
        rules: &Rules,
        input: &Input,
        answers: [&[u8]; 2],
    ) -> Result<Option<Option<WrongAnswer>>> {
        let (ty, sequence) = (self.exercise.answer_type(), input.sequence(self.exercise)?);
        let [Some(expected), Some(given)] = answers.map(|bytes| wire::decode(bytes, &ty)) else {
            return Ok(Some(None));
        };
        if [&expected, &given].iter().any(|answers| answers.items().len() != sequence.calls.len()) {
            return Err(Error::bug("a sequence of calls has more or fewer answers"));
        }
        for (index, (expected, given)) in expected.items().iter().zip(given.items()).enumerate() {
            if !Likeness::of(self.exercise).accepts(expected, given, ty.child(0)) {
                let [expected, given] = [expected, given].map(|answer| answer.parts()[0].clone());
                if !self.checker_accepts(rules, &sequence.calls[..=index], [&expected, &given])? {
                    return Ok(Some(Some(WrongAnswer { index, expected, given })));
                }
            }
        }
        Ok(None)
    }

    /// Whether the last of `made` has a checker, which accepts the second of its `answers`.
    fn checker_accepts(&mut self, rules: &Rules, made: &[Call], answers: [&Value; 2]) -> Result<bool> {
        let (methods, Some((call, earlier))) = (&rules.structure.methods, made.split_last()) else { return Ok(false) };
        let Some(checker) = &rules.methods[call.method].checker else { return Ok(false) };
        let mut arguments = Vec::new();
        if let Some(seen) = rules.methods[call.method].checker_sees {
            let is_birth = |it: &Call| it.object == call.object && methods[it.method].receiver.is_none();
            let life = earlier[earlier.iter().rposition(is_birth).unwrap_or(0)..].iter();
            let seen = life.filter(|it| it.object == call.object && it.method == seen);
            wire::put(seen.clone().count() as u128, &mut arguments);
            seen.for_each(|seen| calls::put_arguments(seen, methods, &mut arguments));
        }
        calls::put_arguments(call, methods, &mut arguments);
        arguments.extend(answers.into_iter().flat_map(|answer| wire::encode(answer, &methods[call.method].returns)));
        self.check(checker, &arguments)
    }
}

impl Exam<'_> {
    /// `None` if the run gave no answers, or the right ones are not at hand.
    fn wrong_answer(&mut self, rules: &Rules, trial: &Trial) -> Result<Option<WrongAnswer>> {
        let Ending::Answered(given) = &trial.run.ending else { return Ok(None) };
        let given = compare::canonical(given.clone(), &self.exercise.answer_type(), self.exercise.compare);
        let recorded = self.oracle.attempt(&trial.case.input, self.exercise.limits.steps)?.ok();
        match recorded.as_ref().and_then(|recorded| recorded.answer.as_deref()).zip(given) {
            Some((expected, given)) => {
                Ok(self.oracle.first_wrong(rules, &trial.case.input, [expected, &given])?.flatten())
            }
            None => Ok(None),
        }
    }

    /// The index of the call at fault, where it is known.
    pub fn failing_call(&mut self, rules: &Rules, trial: &Trial) -> Result<Option<usize>> {
        Ok(match trial.run.ending {
            Ending::Answered(_) if calls::panicking_call(&trial.case.input.bytes).is_none() => {
                self.wrong_answer(rules, trial)?.map(|wrong| wrong.index)
            }
            _ => (trial.run.calls_begun as usize).checked_sub(1),
        })
    }

    /// The method that was running when a run ended, in backticks.
    pub fn last_method(&self, trial: &Trial) -> Result<Option<String>> {
        let Some(index) = (trial.run.calls_begun as usize).checked_sub(1) else { return Ok(None) };
        let (sequence, methods) = (trial.case.input.sequence(self.exercise)?, self.exercise.signature.methods());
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
        trial: &Trial,
        is_shrunk: bool,
        mut details: Details,
    ) -> Result<Details> {
        let (mut made, wrong) = (trial.case.input.sequence(self.exercise)?, self.wrong_answer(rules, trial)?);
        let last = match &wrong {
            Some(wrong) => Some(wrong.index),
            None => self.failing_call(rules, trial)?,
        };
        made.calls.truncate(last.map_or(usize::MAX, |last| last + 1));
        let index = made.calls.last().map_or(0, |call| call.method);
        let (method, has_checker) = (&rules.structure.methods[index], rules.methods[index].checker.is_some());
        let (name, ty, mut only_answer) = (&method.name, method.returns.owned(), None);
        match (ending::verdict(&trial.run.ending), &wrong) {
            (_, Some(WrongAnswer { expected, given, .. })) => {
                let mut diff = display::diff(expected, given, &ty, Likeness::of(self.exercise));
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
        Ok(Details { input: Some(self.calls_shown(&trial.case, heading, &made.calls, only_answer)), ..details })
    }
}
