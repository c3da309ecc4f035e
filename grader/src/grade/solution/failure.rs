//! The report on a failing case.

use super::{CaseResult, Solution};
use crate::course::signature::one_line;
use crate::course::spec::Compare;
use crate::course::value::{Element, Type, Value};
use crate::course::{Meter, Verdict};
use crate::error::Result;
use crate::evidence::{Argument, Details, Diff, FailingInput, Location};
use crate::grade::input::{Case, Input};
use crate::grade::outcome::Outcome;
use crate::judge::compare::Equality;
use crate::judge::ending::{advice, describe, verdict};
use crate::judge::pattern::Tried;
use crate::judge::schedule::CHEAP;
use crate::judge::{compare, display, explain, pattern};
use crate::protocol::{KEPT_OUTPUT, PLAIN_MAGNITUDE};
use crate::run::{Allowance, Ending, Resource, Run, wire};
use crate::sys::text::clip;

pub const PANIC: &str = "a panic";
const PRINTED_LINES: usize = 20;

impl Solution<'_> {
    pub fn failed(mut self, result: CaseResult) -> Result<Outcome> {
        let verdict = verdict(&result.run.ending);
        if let (Verdict::NotAttempted, Ending::Panicked(panic)) = (verdict, &result.run.ending) {
            let method = self.last_method(&result)?;
            let summary = match &panic.location {
                at if method.is_some() => format!("{} reaches a `todo!()` at {at}", method.unwrap_or_default()),
                at if at.file != self.exercise.id.file() => format!("it reaches a `todo!()` at {at}"),
                at if self.tried.iter().any(|case| case.passed) => format!("still `todo!()` at line {}", at.line),
                _ => "still `todo!()`".to_owned(),
            };
            return Ok(Outcome::new(
                verdict,
                Details { location: self.own(&panic.location), ..Details::saying(summary) },
            ));
        }
        self.refuse_if_too_wide(&result)?;
        let is_timed = result.is_timed();
        let may_shrink = result.case.shrinkable && !is_timed && !self.reference.context.course.is_handout();
        let mut result = if may_shrink { self.shrink(result)? } else { result };
        if result.printed.is_empty() && !is_timed && result.exhausted() != Some(Resource::Fuel) {
            self.worker.call(&result.case.input.bytes, Allowance { fuel: CHEAP, prints: true })?;
            result.printed = self.worker.printed();
        }

        self.tried.push(Tried { n: result.case.input.size, uneven: result.case.input.uneven, passed: false });
        let ending = &result.run.ending;
        let mut details = Details {
            input: Some(
                self.failing_input(&result.case, if may_shrink { "smallest failing input" } else { "failing input" })?,
            ),
            printed: printed(&result.printed),
            hints: advice(ending)
                .map(String::from)
                .into_iter()
                .chain(pattern::hint(&self.tried).filter(|_| self.exercise.rules.is_none()))
                .collect(),
            ..Details::saying(describe(ending, self.exercise, self.is_small(&result.case.input)))
        };
        match ending {
            Ending::Answered(_) if self.exercise.rules.is_some() => {}
            Ending::Answered(answer) => {
                let diff = details.diff.insert(self.diff(&result.case.input, answer)?);
                if diff.expected == PANIC {
                    details.summary = "it must panic here, but it returned".to_owned();
                }
            }
            Ending::Panicked(panic) => details.location = self.own(&panic.location).or(self.last_line(&result.run)),
            Ending::Exhausted(Resource::Fuel) => details = self.explain_endless(details, &result)?,
            _ => details.location = self.last_line(&result.run),
        }
        if let Some(rules) = &self.exercise.rules {
            details = self.with_calls(rules, &result, may_shrink, details)?;
        }
        Ok(Outcome { is_repeatable: !is_timed, ..Outcome::new(verdict, details) })
    }

    /// A run that never ends has a line where its steps went, and perhaps smaller sizes that show why.
    fn explain_endless(&mut self, details: Details, result: &CaseResult) -> Result<Details> {
        let mut details = self.with_costliest_line(details, result, Meter::Steps);
        let smaller = self.measure_below(result.case.input.size)?;
        if let Some(smaller) = smaller.filter(|smaller| explain::is_runaway(&smaller.growth)).map(|smaller| [smaller]) {
            let (growth, shown) = self.overrun(&smaller, 0);
            let Details { diff, cause, hotspot, location, .. } = growth;
            details = Details { diff, cause, hotspot, location, ..details };
            self.add_measurements(&mut details, &smaller, Some((0, shown)))?;
        }
        Ok(details)
    }

    pub fn failing_input(&self, case: &Case, heading: &str) -> Result<FailingInput> {
        if self.exercise.rules.is_some() {
            return self.whole_sequence(case, heading);
        }
        let (mut values, mut place) = (case.input.arguments(self.exercise)?, 0);
        if self.exercise.compare == Compare::Stable {
            values.for_each_element(&self.exercise.signature.input(), &mut |element| {
                if let Value::Int(number) = *element {
                    (*element, place) = (Value::Placed(number as i64, place), place + 1);
                }
            });
        }
        let arguments = self.exercise.signature.parameters.iter().zip(values.items());
        let supplied = self.exercise.signature.supplied.iter().flat_map(|supplied| {
            supplied
                .given()
                .map(|method| Argument { name: supplied.callee(method), value: clip(&one_line(&method.code), 400) })
        });
        Ok(FailingInput {
            heading: format!("{heading} (from {})", case.origin),
            calls: Vec::new(),
            arguments: arguments
                .map(|(parameter, value)| Argument {
                    name: parameter.name.clone(),
                    value: display::argument(value, &parameter.ty),
                })
                .chain(supplied)
                .collect(),
        })
    }

    fn diff(&mut self, input: &Input, answer: &[u8]) -> Result<Diff> {
        let (ty, mode) = (self.exercise.answer_type(), self.exercise.compare);
        let recorded = self.reference.attempt(input, self.exercise.limits.steps)?.ok();
        let expected = recorded.as_ref().and_then(|recorded| wire::decode(recorded.answer.as_ref()?, &ty));
        let mut actual = wire::decode(answer, &ty);
        // High zeros stay, as the student returned them. Sets are put in order in any case.
        let order = if mode == Compare::AnyOrder { mode } else { Compare::Exact };
        actual.iter_mut().for_each(|actual| compare::normalise(actual, &ty, order));
        let alone = |value: &Option<Value>, otherwise: &str| {
            value.as_ref().map_or(otherwise.to_owned(), |value| display::answer(value, &ty))
        };
        if recorded.is_some_and(|recorded| recorded.is_panic()) {
            return Ok(Diff { expected: PANIC.to_owned(), actual: alone(&actual, "an answer"), note: None });
        }
        let mut diff = match (&expected, &actual) {
            (Some(expected), Some(actual)) => display::diff(expected, actual, &ty, Equality::of(self.exercise)),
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
        let rounding = self.exercise.rounding().map(|rule| format!("a float must be {rule}"));
        diff.note = diff
            .note
            .into_iter()
            .chain(remark.map(String::from))
            .chain(rounding)
            .reduce(|first, second| format!("{first}; {second}"));
        Ok(diff)
    }

    fn own(&self, location: &Location) -> Option<Location> {
        self.sources.files.contains_key(&location.file).then(|| location.clone())
    }

    /// The student's line that was running when a run ended, as for a panic inside std.
    fn last_line(&self, run: &Run) -> Option<Location> {
        self.worker.library().sites.get(run.last_site).map(|site| Location { file: site.file.clone(), line: site.line })
    }
}

fn has_wide_element(value: &mut Value, ty: &Type) -> bool {
    let mut found = false;
    value.for_each_element(ty, &mut |element| {
        found |= matches!(element, Value::Int(number) if number.unsigned_abs() > PLAIN_MAGNITUDE.into())
    });
    found && ty.with_element(&Type::Element(Element::Number)) == *ty
}

pub fn printed(bytes: &[u8]) -> Option<String> {
    let text = String::from_utf8_lossy(bytes);
    let mut lines: Vec<String> = text.lines().take(PRINTED_LINES).map(|line| clip(line, 200)).collect();
    if text.lines().count() > PRINTED_LINES || bytes.len() as u64 >= KEPT_OUTPUT {
        lines.push("… (the rest is not shown)".to_owned());
    }
    (!text.trim().is_empty()).then(|| lines.join("\n"))
}
