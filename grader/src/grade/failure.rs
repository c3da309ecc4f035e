//! A failing case: shrinking it, and putting it into a report.

use std::sync::Arc;

use super::Outcome;
use super::cases::{Case, Input};
use super::exam::{Exam, Trial};
use crate::build::{Plan, Target};
use crate::course::spec::Compare;
use crate::course::value::{Element, Type, Value};
use crate::course::{Exercise, Meter, Verdict};
use crate::error::Result;
use crate::judge::climb::{CHEAP, EFFORT};
use crate::judge::pattern::Tried;
use crate::judge::shrink::{self, Reply};
use crate::judge::{compare, display, pattern};
use crate::protocol::{KEPT_OUTPUT, PLAIN_MAGNITUDE};
use crate::report::{Argument, Details, Diff, FailingInput, Location};
use crate::run::{Allowance, Ending, Panic, Resource, lines, wire};
use crate::sys::text::{clip, thousands};

/// Shrinking is limited in steps, not in time, so that it always ends on the same input.
const SHRINKING_STEPS: u64 = 600_000_000;
/// What each candidate is charged for being made and sent, and for each of its bytes.
const CANDIDATE_STEPS: u64 = 300_000;
const BYTE_STEPS: u64 = 100;
const PRINTED_LINES: usize = 20;

/// The verdict on a call that did not give the right answer.
pub fn verdict(ending: &Ending) -> Verdict {
    match ending {
        Ending::Answered(_) => Verdict::WrongAnswer,
        Ending::Panicked(panic)
            if ["not yet implemented", "not implemented"].iter().any(|start| panic.message.starts_with(start)) =>
        {
            Verdict::NotAttempted
        }
        Ending::Panicked(_) | Ending::Exited(_) | Ending::Signalled(_) | Ending::Exhausted(Resource::Stack) => {
            Verdict::Crashed
        }
        Ending::Exhausted(_) => Verdict::LimitExceeded,
    }
}

pub fn describe(ending: &Ending, exercise: &Exercise, is_small: bool) -> String {
    let limits = exercise.limits;
    match ending {
        Ending::Answered(_) if exercise.checker.is_some() => "the answer is not one of the right ones".to_owned(),
        Ending::Answered(_) => "the answer differs".to_owned(),
        Ending::Panicked(panic) => format!("panicked: {}", clip(&panic.message, 400)),
        Ending::Exited(code) => format!("it ended the process, with exit code {code}, instead of returning"),
        Ending::Signalled(libc::SIGABRT) => "it aborted the process".to_owned(),
        Ending::Signalled(signal) => format!("it died of signal {signal}"),
        Ending::Exhausted(Resource::Fuel) if is_small => {
            format!("it did not finish within {} steps", thousands(limits.small_steps))
        }
        Ending::Exhausted(Resource::Fuel) => "it ran out of steps".to_owned(),
        Ending::Exhausted(Resource::Memory) => format!("it asked for more than {} MiB of memory", limits.memory_mib),
        Ending::Exhausted(Resource::Stack) => format!("stack overflow: it used all {} MiB", limits.stack_mib),
        Ending::Exhausted(Resource::Output) => format!("it printed more than {} MiB", limits.output_mib),
        Ending::Exhausted(Resource::ProcessorTime) => "it used up its processor time".to_owned(),
        Ending::Exhausted(Resource::Patience) => "it slept, or waited for something, for seconds".to_owned(),
    }
}

fn advice(ending: &Ending) -> Option<&'static str> {
    let is_refusal = |message: &str| {
        ["PermissionDenied", "Operation not permitted", "Too many open files"].iter().any(|sign| message.contains(sign))
    };
    match ending {
        Ending::Panicked(panic) if is_refusal(&panic.message) => {
            Some("a solution runs on one thread, with no files, network or other programs")
        }
        Ending::Exhausted(Resource::Stack) => {
            Some("does every recursive call get a smaller input, and does each reach a base case?")
        }
        Ending::Exhausted(Resource::Fuel) => Some("does every turn of each loop come closer to its end?"),
        _ => None,
    }
}

impl Exam<'_> {
    pub fn failed(mut self, trial: Trial) -> Result<Outcome> {
        let verdict = verdict(&trial.run.ending);
        if let (Verdict::NotAttempted, Ending::Panicked(panic)) = (verdict, &trial.run.ending) {
            let summary = match &panic.location {
                at if at.file != self.exercise.id.file() => format!("it reaches a `todo!()` at {at}"),
                at if self.tried.iter().any(|case| case.passed) => format!("still `todo!()` at line {}", at.line),
                _ => "still `todo!()`".to_owned(),
            };
            return Ok(Outcome::new(
                verdict,
                Details { location: self.own(&panic.location), ..Details::saying(summary) },
            ));
        }
        let is_timed = matches!(trial.exhausted(), Some(Resource::Patience | Resource::ProcessorTime));
        let may_shrink = trial.case.shrinkable && !is_timed && !self.oracle.grader.course.is_handout();
        let mut trial = if may_shrink { self.shrink(trial)? } else { trial };
        if trial.printed.is_empty() && !is_timed && trial.exhausted() != Some(Resource::Fuel) {
            self.worker.call(&trial.case.input.bytes, Allowance { fuel: CHEAP, prints: true })?;
            trial.printed = self.worker.printed();
        }

        self.tried.push(Tried { n: trial.case.input.size, uneven: trial.case.input.uneven, passed: false });
        let ending = &trial.run.ending;
        let mut details = Details {
            input: Some(
                self.failing_input(&trial.case, if may_shrink { "smallest failing input" } else { "failing input" })?,
            ),
            printed: printed(&trial.printed),
            hints: advice(ending).map(String::from).into_iter().chain(pattern::hint(&self.tried)).collect(),
            ..Details::saying(describe(ending, self.exercise, self.is_small(&trial.case.input)))
        };
        match ending {
            Ending::Answered(answer) => details.diff = Some(self.diff(&trial.case.input, answer)?),
            Ending::Panicked(panic) => details.location = self.locate(panic, &trial.case.input)?,
            _ => {}
        }
        Ok(Outcome { is_repeatable: !is_timed, ..Outcome::new(verdict, details) })
    }

    fn shrink(&mut self, original: Trial) -> Result<Trial> {
        let (exercise, mut best) = (self.exercise, original.clone());
        let (mut spent, mut error) = (0, None);
        shrink::shrink(best.case.input.arguments(exercise)?, &exercise.signature.input(), &mut |arguments| {
            if spent > SHRINKING_STEPS {
                return Reply::Stop;
            }
            match self.retry(&best, arguments, &mut spent) {
                Ok(Some(smaller)) => best = smaller,
                Ok(None) => return Reply::Other,
                Err(cause) => {
                    error = Some(cause);
                    return Reply::Stop;
                }
            }
            Reply::Fails
        });
        error.map_or(Ok(()), Err)?;
        if best.exhausted() == Some(Resource::Fuel) && best.case.input.digest != original.case.input.digest {
            // The candidates ran on little fuel, so the last must prove itself on the full amount.
            let run = self.call(&best.case.input, exercise.limits.small_steps)?;
            best = Some(self.judge(best.case, run, None)?)
                .filter(|trial| trial.exhausted() == Some(Resource::Fuel))
                .unwrap_or(original);
        }
        Ok(best)
    }

    /// The trial on other arguments, if they are valid and fail in the same way.
    fn retry(&mut self, known: &Trial, arguments: &Value, spent: &mut u64) -> Result<Option<Trial>> {
        *spent += (CANDIDATE_STEPS + BYTE_STEPS * known.case.input.bytes.len() as u64) / 4;
        // A precondition may itself fail to evaluate on an input that breaks an earlier one.
        let is_valid = self.exercise.signature.input().check(arguments).is_ok()
            && matches!(self.exercise.broken_precondition(arguments), Ok(None));
        let Some(input) = is_valid.then(|| Input::new(self.exercise, arguments).ok()).flatten() else {
            return Ok(None);
        };
        let Some(expected) = self.oracle.attempt(&input)? else { return Ok(None) };
        let fuel = match known.exhausted() {
            Some(Resource::Fuel) => (1000 * expected.counts[Meter::Steps]).max(1_000_000),
            _ => (4 * known.run.counts[Meter::Steps]).max(if known.exhausted().is_some() { EFFORT } else { CHEAP }),
        };
        let run = self.call(&input, fuel)?;
        // A run that died sent no counts, and had filled its stack.
        let steps = Some(run.counts[Meter::Steps]).filter(|steps| *steps > 0).unwrap_or(CHEAP);
        *spent += CANDIDATE_STEPS + BYTE_STEPS * input.bytes.len() as u64 + steps + expected.counts[Meter::Steps];
        let trial = self.judge(Case { input: Arc::new(input), ..known.case.clone() }, run, Some(expected))?;
        if matches!(trial.exhausted(), Some(Resource::Patience | Resource::ProcessorTime)) {
            *spent = u64::MAX;
        }
        let is_alike =
            verdict(&trial.run.ending) == verdict(&known.run.ending) && trial.exhausted() == known.exhausted();
        Ok((!trial.is_right && is_alike).then_some(trial))
    }

    pub fn failing_input(&self, case: &Case, heading: &str) -> Result<FailingInput> {
        let (mut values, mut place) = (case.input.arguments(self.exercise)?, 0);
        if self.exercise.compare == Compare::Stable {
            values.for_each_element(&self.exercise.signature.input(), &mut |element| {
                if let Value::Int(number) = *element {
                    (*element, place) = (Value::Placed(number as i64, place), place + 1);
                }
            });
        }
        let arguments = self.exercise.signature.parameters.iter().zip(values.items());
        Ok(FailingInput {
            heading: format!("{heading} (from {})", case.origin),
            arguments: arguments
                .map(|(parameter, value)| Argument {
                    name: parameter.name.clone(),
                    value: display::argument(value, &parameter.ty),
                })
                .collect(),
        })
    }

    fn diff(&mut self, input: &Input, answer: &[u8]) -> Result<Diff> {
        let (ty, mode) = (self.exercise.answer_type(), self.exercise.compare);
        let expected = self.oracle.attempt(input)?.and_then(|recorded| wire::decode(recorded.answer.as_ref()?, &ty));
        let mut actual = wire::decode(answer, &ty);
        if mode == Compare::AnyOrder {
            actual.iter_mut().for_each(|actual| compare::normalise(actual, &ty, mode));
        }
        let alone = |value: &Option<Value>, otherwise: &str| {
            value.as_ref().map_or(otherwise.to_owned(), |value| display::answer(value, &ty))
        };
        let mut diff = match (&expected, &actual) {
            (Some(expected), Some(actual)) => display::diff(expected, actual, &ty, mode),
            _ => Diff {
                expected: alone(&expected, "(an answer too long for a handout to hold)"),
                actual: alone(&actual, "(an answer of millions of items)"),
                note: None,
            },
        };
        let remark = match mode {
            _ if self.exercise.checker.is_some() => Some("other answers than the one shown can be right"),
            Compare::Stable => Some("5#2 is the 5 that stood at index 2; equal items must keep their order"),
            _ if [expected, actual].iter_mut().flatten().any(|value| has_wide_element(value, &ty)) => {
                Some("elements are integers modulo 2^61 - 1")
            }
            _ => None,
        };
        diff.note =
            diff.note.into_iter().chain(remark.map(String::from)).reduce(|first, second| format!("{first}; {second}"));
        Ok(diff)
    }

    fn own(&self, location: &Location) -> Option<Location> {
        self.sources.files.contains_key(&location.file).then(|| location.clone())
    }

    /// A panic inside std is traced back through a second build that has line tables.
    fn locate(&mut self, panic: &Panic, input: &Input) -> Result<Option<Location>> {
        if let Some(location) = self.own(&panic.location) {
            return Ok(Some(location));
        }
        let grader = self.oracle.grader;
        let target = Target { with_lines: true, optimise: false, forbid: &[], ..Target::exercise(self.exercise) };
        let Ok(plan) = Plan::new(self.sources, &grader.course.template, target) else { return Ok(None) };
        let Ok(library) = grader.workshop.build(&plan)?.library.map(Arc::new) else { return Ok(None) };
        let mut worker = grader.workshop.worker(library.clone(), self.exercise.limits, false)?;
        Ok(match worker.call(&input.bytes, Allowance { fuel: self.exercise.limits.steps, prints: false })?.ending {
            Ending::Panicked(again) => lines::locate(&library, &again.frames, self.sources),
            _ => None,
        })
    }
}

fn has_wide_element(value: &mut Value, ty: &Type) -> bool {
    let mut found = false;
    value.for_each_element(ty, &mut |element| {
        found |= matches!(element, Value::Int(number) if number.unsigned_abs() > PLAIN_MAGNITUDE.into())
    });
    found && ty.with_element(&Type::Element(Element::Number)) == *ty
}

fn printed(bytes: &[u8]) -> Option<String> {
    let text = String::from_utf8_lossy(bytes);
    let mut lines: Vec<String> = text.lines().take(PRINTED_LINES).map(|line| clip(line, 200)).collect();
    if text.lines().count() > PRINTED_LINES || bytes.len() as u64 >= KEPT_OUTPUT {
        lines.push("… (the rest is not shown)".to_owned());
    }
    (!text.trim().is_empty()).then(|| lines.join("\n"))
}
