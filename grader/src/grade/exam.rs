//! One built solution against one exercise: small cases, then growth, then large cases.

use std::sync::Arc;

use super::Outcome;
use super::book::Recorded;
use super::cases::{Case, Input};
use super::measurement::Measurement;
use super::oracle::Oracle;
use crate::course::{Exercise, Meter, Verdict};
use crate::error::Result;
use crate::judge::pattern::Tried;
use crate::judge::schedule::{self, CHEAP, DOUBT, EFFORT};
use crate::judge::{compare, ending};
use crate::run::{Allowance, Ending, Resource, Run, Worker};
use crate::submission::Sources;

/// A run that takes this many times the reference's steps is not merely slow by a constant.
const HOPELESS: u64 = 2000;

pub struct Exam<'a> {
    pub exercise: &'a Exercise,
    pub sources: &'a Sources,
    pub oracle: Oracle<'a>,
    pub worker: Worker,
    pub tried: Vec<Tried>,
    pub skipped: usize,
    /// The smallest case on which a budget was passed.
    pub overspent: Option<Overspent>,
    /// The same for a budget on memory.
    pub overheld: Option<Overspent>,
    /// How the first run ended that used up the memory, after it was known to be over the bound.
    pub ran_out: Option<String>,
    /// A run that is right on small elements only, as it computes outside their type.
    pub uncounted: Option<Trial>,
}

pub struct Overspent {
    pub trial: Trial,
    pub meter: Meter,
    pub budget: u64,
}

impl Overspent {
    pub fn count(&self) -> u64 {
        self.trial.run.counts[self.meter]
    }
}

/// One call, judged.
#[derive(Clone)]
pub struct Trial {
    pub case: Case,
    pub run: Run,

    pub is_right: bool,
    /// Empty where prints were skipped.
    pub printed: Vec<u8>,
}

impl Trial {
    pub fn exhausted(&self) -> Option<Resource> {
        if let Ending::Exhausted(resource) = self.run.ending { Some(resource) } else { None }
    }

    /// A backstop ended it, and another run might go otherwise.
    pub fn is_timed(&self) -> bool {
        matches!(self.exhausted(), Some(Resource::Patience | Resource::ProcessorTime))
    }

    pub fn is_out_of_room(&self) -> bool {
        matches!(self.exhausted(), Some(Resource::Memory | Resource::Stack))
    }

    /// It ran out of what a solution of the wrong complexity runs out of.
    pub fn is_too_costly(&self) -> bool {
        matches!(self.exhausted(), Some(Resource::Fuel | Resource::Memory | Resource::Stack | Resource::ProcessorTime))
    }
}

impl Exam<'_> {
    pub fn sit(mut self) -> Result<Outcome> {
        let (small, mut large): (Vec<Case>, Vec<Case>) =
            self.oracle.cases()?.into_iter().partition(|case| self.is_small(&case.input));
        if let Some(failed) = self.small_cases(&small)? {
            return self.failed(failed);
        }
        let measurements = match self.measure_families()? {
            Ok(measured) => measured,
            Err(failed) => return self.failed(*failed),
        };
        large.sort_by_key(|case| case.input.size);
        // A solution that is too slow already gets this much in all, to show a wrong answer too.
        let (mut spare, mut unfinished) = (EFFORT / 2, None);
        for case in &large {
            let is_slow = measurements.iter().any(Measurement::is_too_slow) || self.overspent.is_some();
            if self.uncounted.is_some() || !self.is_worth_running(case, &measurements, is_slow.then_some(spare)) {
                self.skipped += 1;
                continue;
            }
            let fuel = if is_slow { spare } else { self.fuel(&case.input)? };
            let trial = self.try_case(case, fuel)?;
            match trial.exhausted() {
                _ if trial.is_right && is_slow => spare = spare.saturating_sub(trial.run.counts[Meter::Steps]),
                _ if trial.is_right => {}
                Some(_) if is_slow && trial.is_too_costly() => break,
                _ if self.excuses(&trial, &measurements) => {}
                Some(Resource::Fuel) => {
                    unfinished = Some(trial);
                    break;
                }
                _ if self.computes_outside(&trial)? => break,
                _ => return self.failed(trial),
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
        !is_optional || is_reached || costs.max().is_some_and(|cost| cost <= afforded)
    }

    /// The first failure. The rest still run where that is cheap, to show what failures share.
    fn small_cases(&mut self, cases: &[Case]) -> Result<Option<Trial>> {
        let mut first: Option<Trial> = None;
        for case in cases {
            let fuel = self.exercise.limits.small_steps;
            let trial = self.try_case(case, if first.is_some() { fuel.min(CHEAP) } else { fuel })?;
            let is_last = trial.exhausted().is_some() || ending::verdict(&trial.run.ending) == Verdict::NotAttempted;
            if !trial.is_right && first.is_none() && !self.computes_outside(&trial)? {
                first = Some(trial);
            }
            if is_last && first.is_some() {
                break;
            }
        }
        Ok(first)
    }

    pub fn is_small(&self, input: &Input) -> bool {
        input.size <= self.exercise.limits.small
    }

    /// The steps allowed on one of the spec's own inputs.
    pub fn fuel(&mut self, input: &Input) -> Result<u64> {
        let limits = self.exercise.limits;
        if self.is_small(input) {
            return Ok(limits.small_steps);
        }
        let reference = self.oracle.expected(input)?.counts[Meter::Steps];
        Ok(reference.saturating_mul(HOPELESS).max(limits.small_steps).min(limits.steps))
    }

    pub fn try_case(&mut self, case: &Case, fuel: u64) -> Result<Trial> {
        let run = self.call(&case.input, fuel)?;
        self.note(case, run)
    }

    /// Judges a run on one of the spec's own cases, and notes what it shows.
    pub fn note(&mut self, case: &Case, run: Run) -> Result<Trial> {
        let may_be_right = match run.ending {
            Ending::Answered(_) => true,
            _ => self.exercise.may_panic() && ending::is_own_panic(&run.ending),
        };
        let expected = may_be_right.then(|| self.oracle.expected(&case.input)).transpose()?;
        let trial = self.judge(case.clone(), run, expected)?;
        let Input { size, uneven, .. } = *case.input;
        if trial.exhausted() != Some(Resource::Fuel) {
            self.tried.push(Tried { n: size, uneven, passed: trial.is_right });
        }
        if trial.is_right && size > self.exercise.cutoff && !self.exercise.budgets.is_empty() {
            self.hold_to_budgets(&trial)?;
        }
        Ok(trial)
    }

    fn hold_to_budgets(&mut self, trial: &Trial) -> Result<()> {
        let (input, sizes) = (&trial.case.input, trial.case.input.sizes(self.exercise)?);
        // Of two budgets that one case passes, the later is reported.
        for (meter, most) in self.exercise.budgets.iter().rev() {
            let smallest = if meter.is_space() { &mut self.overheld } else { &mut self.overspent };
            if smallest.as_ref().is_none_or(|known| input.size < known.trial.case.input.size) {
                let budget = sizes.eval(most)?;
                if trial.run.counts[*meter] > budget {
                    *smallest = Some(Overspent { trial: trial.clone(), meter: *meter, budget });
                }
            }
        }
        Ok(())
    }

    pub fn call(&mut self, input: &Input, fuel: u64) -> Result<Run> {
        self.worker.call(&input.bytes, Allowance { fuel, prints: self.is_small(input) })
    }

    /// `run` must be the worker's last.
    pub fn judge(&mut self, case: Case, run: Run, expected: Option<Arc<Recorded>>) -> Result<Trial> {
        let is_right = match (&run.ending, &expected) {
            (Ending::Answered(answer), Some(expected)) => {
                match compare::canonical(answer.clone(), &self.exercise.answer_type(), self.exercise.compare) {
                    Some(answer) => self.oracle.accepts(&case.input, expected, &answer)?,
                    None => false,
                }
            }
            (_, Some(expected)) => expected.is_panic() && case.input.is_due_panic(self.exercise, &run),
            (_, None) => false,
        };
        let printed = if is_right { Vec::new() } else { self.worker.printed() };
        Ok(Trial { case, run, is_right, printed })
    }

    /// Whether a failure on wide elements goes away on small ones. Code that uses only the ring's
    /// operations cannot tell the two apart, so it must be reading the values out.
    pub fn computes_outside(&mut self, trial: &Trial) -> Result<bool> {
        let has_looked = trial.run.formats + trial.run.counts[Meter::Comparisons] > 0;
        let Some(input) = has_looked.then(|| trial.case.input.narrowed(self.exercise)).transpose()?.flatten() else {
            return Ok(false);
        };
        let Ok(expected) = self.oracle.attempt(&input, self.exercise.limits.steps)? else { return Ok(false) };
        let run = self.call(&input, EFFORT)?;
        let narrowed = self.judge(Case { input: Arc::new(input), ..trial.case.clone() }, run, Some(expected))?;
        let is_right = narrowed.is_right;
        if is_right {
            self.uncounted = Some(narrowed);
        }
        Ok(is_right)
    }
}
