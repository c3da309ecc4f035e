//! Running the candidates of `judge::shrink`, within a budget.

use std::sync::Arc;

use super::cases::{Case, Input};
use super::exam::{Exam, Trial};
use crate::course::Meter;
use crate::course::spec::structure::Sequence;
use crate::course::value::Value;
use crate::error::Result;
use crate::judge::ending::verdict;
use crate::judge::schedule::{CHEAP, EFFORT};
use crate::judge::shrink::{self, Reply};
use crate::run::Resource;

/// Shrinking is limited in steps, not in time, so that it always ends on the same input.
pub const SHRINKING_STEPS: u64 = 600_000_000;
/// What each candidate is charged for being made and sent, and for each of its bytes.
const CANDIDATE_STEPS: u64 = 300_000;
const BYTE_STEPS: u64 = 100;

/// What a candidate is charged, apart from its run.
pub fn sending_cost(input: &[u8]) -> u64 {
    CANDIDATE_STEPS + BYTE_STEPS * input.len() as u64
}

#[derive(Clone, Copy)]
enum Candidate<'a> {
    Arguments(&'a Value),
    Calls(&'a Sequence),
}

impl Exam<'_> {
    pub fn shrink(&mut self, original: Trial) -> Result<Trial> {
        let (exercise, mut best) = (self.exercise, original.clone());
        let (mut spent, mut error) = (0, None);
        let failing = exercise.rules.as_ref().map(|rules| self.failing_call(rules, &original)).transpose()?.flatten();
        let mut test = |candidate: Candidate<'_>| {
            if spent > SHRINKING_STEPS {
                return Reply::Stop;
            }
            match self.retry(&best, candidate, &mut spent) {
                Ok(Some(smaller)) => best = smaller,
                Ok(None) => return Reply::Other,
                Err(cause) => {
                    error = Some(cause);
                    return Reply::Stop;
                }
            }
            Reply::Fails
        };
        let input = &original.case.input;
        match &exercise.rules {
            Some(rules) => {
                shrink::calls::shrink(input.sequence(exercise)?, failing, rules, &mut |it| test(Candidate::Calls(it)))
            }
            None => {
                shrink::shrink(input.arguments(exercise)?, &exercise.signature.input(), &mut |it| {
                    test(Candidate::Arguments(it))
                });
            }
        }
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
    fn retry(&mut self, known: &Trial, candidate: Candidate<'_>, spent: &mut u64) -> Result<Option<Trial>> {
        *spent += sending_cost(&known.case.input.bytes) / 4;
        let input = match candidate {
            Candidate::Arguments(arguments) => self.oracle.admit(arguments, spent)?,
            Candidate::Calls(it) => Some(Input::of_calls(self.exercise, it, None, it.calls.len() as u64)),
        };
        let Some(input) = input else { return Ok(None) };
        let expected = match self.oracle.attempt(&input, EFFORT)? {
            Ok(expected) => expected,
            Err(steps) => {
                *spent += CANDIDATE_STEPS + steps;
                return Ok(None);
            }
        };
        let fuel =
            match known.exhausted() {
                Some(Resource::Fuel) => (1000 * expected.counts[Meter::Steps]).max(1_000_000),
                _ => (4 * (known.run.counts[Meter::Steps] + known.run.unreported))
                    .max(if known.exhausted().is_some() { EFFORT } else { CHEAP }),
            };
        let run = self.call(&input, fuel)?;

        *spent += sending_cost(&input.bytes) + run.cost() + expected.counts[Meter::Steps];
        let trial = self.judge(Case { input: Arc::new(input), ..known.case.clone() }, run, Some(expected))?;
        if trial.is_timed() {
            *spent = u64::MAX;
        }
        let is_alike =
            verdict(&trial.run.ending) == verdict(&known.run.ending) && trial.exhausted() == known.exhausted();
        Ok((!trial.is_right && is_alike).then_some(trial))
    }
}
