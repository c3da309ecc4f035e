//! One built solution against one exercise: small cases, then growth, then large cases.

mod case_result;
mod conclusion;
mod failure;
mod live_budget;
mod measuring;
mod memory;
mod rounds;
mod sequences;
mod shrinking;
mod spare_sizes;
mod wide_cases;

use std::sync::Arc;

use case_result::{CaseResult, OverBudget};
pub use conclusion::series;
pub use failure::printed;

use super::activity::Activity;
use super::answers::Recorded;
use super::context::Context;
use super::input::{Case, Input};
use super::measurement::Measurement;
use super::outcome::Outcome;
use super::reference::Reference;
use crate::build::Library;
use crate::course::spec::Compare;
use crate::course::{Exercise, Meter, Verdict};
use crate::error::Result;
use crate::judge::pattern::Tried;
use crate::judge::schedule::{self, CHEAP, DOUBT, EFFORT};
use crate::judge::{compare, ending};
use crate::run::{Allowance, Ending, Resource, Run, Worker};
use crate::submission::Sources;

/// A run that takes this many times the reference's steps is not merely slow by a constant.
const HOPELESS: u64 = 2000;

pub struct Solution<'a> {
    exercise: &'a Exercise,
    sources: &'a Sources,
    pub reference: Reference<'a>,
    worker: Worker,
    tried: Vec<Tried>,
    skipped: usize,
    /// The smallest case on which a budget was passed.
    over_budget: Option<OverBudget>,
    /// The same for a budget on memory.
    over_memory_budget: Option<OverBudget>,
    /// How the first run ended that used up the memory, after it was known to be over the bound.
    ran_out: Option<String>,
    /// A run that is right on small elements only, as it computes outside their type.
    uncounted: Option<CaseResult>,
}

fn worker(context: &Context<'_>, exercise: &Exercise, library: Arc<Library>) -> Result<Worker> {
    context.tools.worker(library, exercise.limits, exercise.compare == Compare::Stable)
}

impl<'a> Solution<'a> {
    pub fn new(
        context: &'a Context<'a>,
        exercise: &'a Exercise,
        sources: &'a Sources,
        library: Arc<Library>,
    ) -> Result<Self> {
        Ok(Self {
            exercise,
            sources,
            worker: worker(context, exercise, library)?,
            reference: Reference::new(context, exercise)?,
            tried: Vec::new(),
            skipped: 0,
            over_budget: None,
            over_memory_budget: None,
            ran_out: None,
            uncounted: None,
        })
    }

    pub fn grade(mut self) -> Result<Outcome> {
        self.announce(Activity::RunningCases);
        let (small, mut large): (Vec<Case>, Vec<Case>) =
            self.reference.cases()?.into_iter().partition(|case| self.is_small(&case.input));
        if let Some(failed) = self.small_cases(&small)? {
            return self.failed(failed);
        }
        let measurements = match self.measure_families()? {
            Ok(measured) => measured,
            Err(failed) => return self.failed(*failed),
        };
        self.announce(Activity::RunningCases);
        large.sort_by_key(|case| case.input.size);
        // A solution that is too slow already gets this much in all, to show a wrong answer too.
        let (mut spare, mut unfinished) = (EFFORT / 2, None);
        for case in &large {
            let is_slow = measurements.iter().any(Measurement::is_too_slow) || self.over_budget.is_some();
            if self.uncounted.is_some() || !self.is_worth_running(case, &measurements, is_slow.then_some(spare)) {
                self.skipped += 1;
                continue;
            }
            let fuel = if is_slow { spare } else { self.fuel(&case.input)? };
            let result = self.try_case(case, fuel)?;
            match result.exhausted() {
                _ if result.is_right && is_slow => spare = spare.saturating_sub(result.run.counts[Meter::Steps]),
                _ if result.is_right => {}
                Some(_) if is_slow && result.is_too_costly() => break,
                _ if self.excuses(&result, &measurements) => {}
                Some(Resource::Fuel) => {
                    unfinished = Some(result);
                    break;
                }
                _ if self.computes_outside(&result)? => break,
                _ => return self.failed(result),
            }
        }
        self.conclude(&measurements, unfinished)
    }

    /// `spare` is what may still be spent on a solution that is too slow already.
    fn is_worth_running(&self, case: &Case, measurements: &[Measurement<'_>], spare: Option<u64>) -> bool {
        let costs = measurements.iter().map(|measured| schedule::predict(&measured.growth, case.input.size));
        if let Some(spare) = spare {
            return costs.min().is_some_and(|cost| cost <= spare);
        }
        // Random cases far above a cutoff are there for the recursion, and may take minutes. They
        // are worth less once a solution has shown two levels of it.
        let is_optional = !case.is_edge && self.exercise.cutoff > 0 && self.exercise.bound.class.is_heavy();
        let is_reached =
            measurements.iter().any(|measured| measured.growth.last().is_some_and(|last| last.n >= case.input.size));
        let mut latest = measurements.iter().filter_map(|measured| measured.growth.last());
        let afforded = if latest.any(|last| last.profile.depth() > 2) { CHEAP } else { DOUBT };
        !is_optional
            || is_reached
            || costs.clone().min().is_some_and(|cost| cost <= CHEAP)
            || costs.max().is_some_and(|cost| cost <= afforded)
    }

    /// The first failure. The rest still run where that is cheap, to show what failures share.
    fn small_cases(&mut self, cases: &[Case]) -> Result<Option<CaseResult>> {
        let mut first: Option<CaseResult> = None;
        for case in cases {
            let fuel = self.exercise.limits.small_steps;
            let result = self.try_case(case, if first.is_some() { fuel.min(CHEAP) } else { fuel })?;
            let is_last = result.exhausted().is_some() || ending::verdict(&result.run.ending) == Verdict::NotAttempted;
            if !result.is_right && first.is_none() && !self.computes_outside(&result)? {
                first = Some(result);
            }
            if is_last && first.is_some() {
                break;
            }
        }
        Ok(first)
    }

    fn announce(&self, activity: Activity) {
        self.reference.context.set_activity(self.exercise, activity);
    }

    fn is_small(&self, input: &Input) -> bool {
        input.size <= self.exercise.limits.small
    }

    /// The steps allowed on one of the spec's own inputs.
    fn fuel(&mut self, input: &Input) -> Result<u64> {
        let limits = self.exercise.limits;
        if self.is_small(input) {
            return Ok(limits.small_steps);
        }
        let reference = self.reference.expected(input)?.counts[Meter::Steps];
        Ok(reference.saturating_mul(HOPELESS).max(limits.small_steps).min(limits.steps))
    }

    fn try_case(&mut self, case: &Case, fuel: u64) -> Result<CaseResult> {
        let run = self.call(&case.input, fuel)?;
        self.note(case, run)
    }

    /// Judges a run on one of the spec's own cases, and notes what it shows.
    fn note(&mut self, case: &Case, run: Run) -> Result<CaseResult> {
        let may_be_right = match run.ending {
            Ending::Answered(_) => true,
            _ => self.exercise.may_panic() && ending::is_own_panic(&run.ending),
        };
        let expected = may_be_right.then(|| self.reference.expected(&case.input)).transpose()?;
        let result = self.judge(case.clone(), run, expected)?;
        let Input { size, uneven, .. } = *case.input;
        if result.exhausted() != Some(Resource::Fuel) {
            self.tried.push(Tried { n: size, uneven, passed: result.is_right });
        }
        if result.is_right && size > self.exercise.cutoff && !self.exercise.budgets.is_empty() {
            self.hold_to_budgets(&result)?;
        }
        Ok(result)
    }

    fn hold_to_budgets(&mut self, result: &CaseResult) -> Result<()> {
        let (input, sizes) = (&result.case.input, result.case.input.sizes(self.exercise)?);
        // Of two budgets that one case passes, the later is reported.
        for (meter, most) in self.exercise.budgets.iter().rev() {
            let smallest = if meter.is_memory() { &mut self.over_memory_budget } else { &mut self.over_budget };
            if smallest.as_ref().is_none_or(|known| input.size < known.result.case.input.size) {
                let budget = sizes.eval(most)?;
                if result.run.counts[*meter] > budget {
                    *smallest = Some(OverBudget { result: result.clone(), meter: *meter, budget });
                }
            }
        }
        Ok(())
    }

    fn call(&mut self, input: &Input, fuel: u64) -> Result<Run> {
        self.worker.call(&input.bytes, Allowance { fuel, prints: self.is_small(input) })
    }

    /// `run` must be the worker's last.
    fn judge(&mut self, case: Case, run: Run, expected: Option<Arc<Recorded>>) -> Result<CaseResult> {
        let is_right = match (&run.ending, &expected) {
            (Ending::Answered(answer), Some(expected)) => {
                match compare::canonical(answer.clone(), &self.exercise.answer_type(), self.exercise.compare) {
                    Some(answer) => self.reference.accepts(&case.input, expected, &answer)?,
                    None => false,
                }
            }
            (_, Some(expected)) => expected.is_panic() && case.input.is_due_panic(self.exercise, &run),
            (_, None) => false,
        };
        let printed = if is_right { Vec::new() } else { self.worker.printed() };
        Ok(CaseResult { case, run, is_right, printed })
    }

    /// Whether a failure on wide elements goes away on small ones. Code that uses only the ring's
    /// operations cannot tell the two apart, so it must be reading the values out.
    fn computes_outside(&mut self, result: &CaseResult) -> Result<bool> {
        let has_looked = result.run.formats + result.run.counts[Meter::Comparisons] > 0;
        let Some(input) = has_looked.then(|| result.case.input.narrowed(self.exercise)).transpose()?.flatten() else {
            return Ok(false);
        };
        let Ok(expected) = self.reference.attempt(&input, self.exercise.limits.steps)? else { return Ok(false) };
        let run = self.call(&input, EFFORT)?;
        let narrowed = self.judge(Case { input: Arc::new(input), ..result.case.clone() }, run, Some(expected))?;
        let is_right = narrowed.is_right;
        if is_right {
            self.uncounted = Some(narrowed);
        }
        Ok(is_right)
    }
}
