//! Running the candidates of `judge::shrink`, within a budget.

use std::sync::Arc;

use super::{CaseResult, Solution};
use crate::course::Meter;
use crate::course::spec::structure::Sequence;
use crate::course::value::Value;
use crate::error::Result;
use crate::grade::activity::Activity;
use crate::grade::input::{Case, Input};
use crate::judge::ending::verdict;
use crate::judge::schedule::{CHEAP, EFFORT};
use crate::judge::shrink::{self, Reply};
use crate::run::Resource;

/// Shrinking is limited in steps, not in time, so that it always ends on the same input.
const SHRINKING_STEPS: u64 = 600_000_000;
/// What each candidate is charged for being made and sent, and for each of its bytes.
const CANDIDATE_STEPS: u64 = 300_000;
const BYTE_STEPS: u64 = 100;

/// What a candidate is charged, apart from its run.
pub fn sending_cost(input: &[u8]) -> u64 {
    CANDIDATE_STEPS + BYTE_STEPS * input.len() as u64
}

/// The smallest failure so far, and what finding it has cost.
pub struct Search<T> {
    best: Result<T>,
    spent: u64,
}

impl<T> Search<T> {
    pub fn from(original: T) -> Self {
        Self { best: Ok(original), spent: 0 }
    }

    /// Tries one candidate, while the budget lasts. `retry` gives its failure, and adds its cost.
    pub fn test(&mut self, retry: impl FnOnce(&T, &mut u64) -> Result<Option<T>>) -> Reply {
        let (Ok(best), ..=SHRINKING_STEPS) = (&self.best, self.spent) else { return Reply::Stop };
        let Some(found) = retry(best, &mut self.spent).transpose() else { return Reply::Other };
        self.best = found;
        if self.best.is_ok() { Reply::Fails } else { Reply::Stop }
    }

    pub fn best(self) -> Result<T> {
        self.best
    }
}

#[derive(Clone, Copy)]
enum Candidate<'a> {
    Arguments(&'a Value),
    Calls(&'a Sequence),
}

impl Solution<'_> {
    pub fn shrink(&mut self, original: CaseResult) -> Result<CaseResult> {
        self.announce(Activity::Shrinking);
        let (exercise, mut search) = (self.exercise, Search::from(original.clone()));
        let failing = exercise.rules.as_ref().map(|rules| self.failing_call(rules, &original)).transpose()?.flatten();
        let mut test = |candidate: Candidate<'_>| search.test(|best, spent| self.retry(best, candidate, spent));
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
        let mut best = search.best()?;
        if best.exhausted() == Some(Resource::Fuel) && best.case.input.digest != original.case.input.digest {
            // The candidates ran on little fuel, so the last must prove itself on the full amount.
            let run = self.call(&best.case.input, exercise.limits.small_steps)?;
            best = Some(self.judge(best.case, run, None)?)
                .filter(|result| result.exhausted() == Some(Resource::Fuel))
                .unwrap_or(original);
        }
        Ok(best)
    }

    /// The result on other arguments, if they are valid and fail in the same way.
    fn retry(&mut self, known: &CaseResult, candidate: Candidate<'_>, spent: &mut u64) -> Result<Option<CaseResult>> {
        *spent += sending_cost(&known.case.input.bytes) / 4;
        let input = match candidate {
            Candidate::Arguments(arguments) => self.reference.admit(arguments, spent)?,
            Candidate::Calls(it) => Some(Input::of_calls(self.exercise, it, None, it.calls.len() as u64)),
        };
        let Some(input) = input else { return Ok(None) };
        let expected = match self.reference.attempt(&input, EFFORT)? {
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
        let result = self.judge(Case { input: Arc::new(input), ..known.case.clone() }, run, Some(expected))?;
        if result.is_timed() {
            *spent = u64::MAX;
        }
        let is_alike =
            verdict(&result.run.ending) == verdict(&known.run.ending) && result.exhausted() == known.exhausted();
        Ok((!result.is_right && is_alike).then_some(result))
    }
}
