//! Running a solution on each family of inputs at rising sizes. `judge::schedule` says how far.

use super::{CaseResult, Solution};
use crate::course::Meter;
use crate::course::spec::Family;
use crate::error::Result;
use crate::grade::activity::Activity;
use crate::grade::input::Case;
use crate::grade::measurement::{FEWEST_ROWS, Measurement, sample};
use crate::judge::growth::Row;
use crate::judge::rearrange::Rearrangement;
use crate::judge::schedule::{self, CHEAP, EFFORT, Move, Schedule};
use crate::run::{Allowance, Ending, Resource};

/// Why measuring ends before the schedule does.
enum Interruption {
    TooCostly,
    /// An extra size could not be afforded, after the solution had done enough.
    Enough,
    Uncounted,
    /// It used up the heap or the stack. Whether that is a failure of its own depends on the bounds on memory.
    OutOfRoom(Box<CaseResult>),
    Failed(Box<CaseResult>),
}

impl<'a> Solution<'a> {
    /// Every family, or else a case that failed on the way.
    pub fn measure_families(&mut self) -> Result<Result<Vec<Measurement<'a>>, Box<CaseResult>>> {
        let mut all: Vec<Measurement<'a>> = Vec::new();
        for family in &self.exercise.families {
            let mut measurement = Measurement::new(family, all.iter().any(Measurement::is_too_slow));
            let interruption = self.follow_schedule(&mut measurement, all.is_empty())?;
            match self.measure_memory(&mut measurement, interruption, &all)? {
                Some(Interruption::Uncounted) => break,
                Some(Interruption::Failed(result) | Interruption::OutOfRoom(result)) => return Ok(Err(result)),
                None if !measurement.is_optional && measurement.growth.rows.len() < FEWEST_ROWS => {
                    let cause = "the size of these inputs does not grow with `n`";
                    return Err(family.recipe.place.error_then(cause, "use `n` here, and check the key `size`"));
                }
                None if all.is_empty() && !measurement.is_too_slow() => all.push(self.follow_splits(measurement)?),
                _ => all.push(measurement),
            }
        }
        Ok(Ok(all))
    }

    /// Judges the runs of `measurement` by each bound on memory, and makes more where those leave a doubt.
    /// It gives what still stands of `interruption`.
    fn measure_memory(
        &mut self,
        measurement: &mut Measurement<'a>,
        interruption: Option<Interruption>,
        earlier: &[Measurement<'a>],
    ) -> Result<Option<Interruption>> {
        let family = measurement.family;
        let is_optional =
            measurement.is_optional || measurement.is_too_slow() || earlier.iter().any(Measurement::holds_too_much);
        for held in &family.on_memory {
            let mut view = measurement.on_memory.last().unwrap_or(measurement).under(held, is_optional);
            if interruption.is_none() {
                match self.follow_schedule(&mut view, false)? {
                    wrong @ Some(Interruption::Failed(_) | Interruption::Uncounted) => return Ok(wrong),
                    Some(Interruption::OutOfRoom(result)) if view.finding.fault().is_some() => {
                        self.note_ran_out(&result)
                    }
                    _ => {}
                }
            }
            measurement.on_memory.push(view);
        }
        match interruption {
            Some(Interruption::OutOfRoom(result))
                if self.excuses(&result, earlier) || self.excuses(&result, std::slice::from_ref(measurement)) =>
            {
                Ok(Some(Interruption::Enough))
            }
            Some(Interruption::OutOfRoom(result)) => Ok(Some(self.too_costly(measurement, *result, false))),
            other => Ok(other),
        }
    }

    /// A family's inputs arranged otherwise, as far as that is cheap. No answer is checked.
    pub fn measure_rearranged(&mut self, family: &'a Family, rearrangement: Rearrangement) -> Result<Measurement<'a>> {
        let mut measurement = Measurement { rearrangement: Some(rearrangement), ..Measurement::new(family, true) };
        // A cutoff on the shorter argument is passed only at twice the size.
        measurement.growth.cutoff *= if matches!(rearrangement, Rearrangement::Halved(_)) { 2 } else { 1 };
        self.follow_schedule(&mut measurement, false)?;
        Ok(measurement)
    }

    fn follow_schedule(&mut self, measurement: &mut Measurement<'_>, is_first: bool) -> Result<Option<Interruption>> {
        let (family, is_optional) = (measurement.family, measurement.is_optional);
        let mut schedule =
            Schedule { sizes: &family.sizes, is_first, may_repeat: true, is_suspect: false, is_optional };
        let tried = measurement
            .growth
            .rows
            .last()
            .map_or(0, |last| family.sizes.all.partition_point(|&size| size <= last.size));
        // A limit on depth is the same on every family, so one look ahead to the last size is enough.
        let (mut sizes, mut may_look_ahead) =
            (&family.sizes.all[tried..], is_first && measurement.growth.has_few_sizes());
        let interruption = loop {
            let next_move = schedule.next_move(&measurement.growth, sizes.first().copied());
            let ahead = match next_move {
                Move::NextSize => {
                    let Some(&size) = sizes.split_off_first() else { break None };
                    match self.add_row(measurement, size, schedule.is_suspect)? {
                        None => continue,
                        interruption => break interruption,
                    }
                }
                Move::Repeat => {
                    schedule.may_repeat = self.add_rounds(measurement)?;
                    continue;
                }
                Move::LookAhead(size) if !may_look_ahead => Some(size),
                _ => sizes.last().copied().filter(|_| may_look_ahead && measurement.growth.finding().fault().is_none()),
            };
            may_look_ahead = false;
            match ahead {
                Some(size) if self.stalls_at(measurement, size)? => schedule.is_suspect = true,
                _ => break None,
            }
        };
        measurement.finding = measurement.growth.finding();
        Ok(interruption)
    }

    /// Follows a larger size down to its first leaves, which takes a few passes over the input.
    fn stalls_at(&mut self, measurement: &Measurement<'_>, size: u64) -> Result<bool> {
        let input = self.reference.family_case(measurement.family, size)?.input;
        let promised = schedule::promised_depth(&measurement.growth, input.n);
        let allowance = Allowance { fuel: (16 * input.bytes.len() as u64).min(CHEAP), prints: self.is_small(&input) };
        let run = self.worker.call_to_depth(&input.bytes, allowance, promised)?;
        Ok(!matches!(run.ending, Ending::Exhausted(Resource::Fuel)) || run.profile.depth() < promised)
    }

    /// `is_extra` is for a size that is measured on suspicion, after the solution had done enough.
    fn add_row(
        &mut self,
        measurement: &mut Measurement<'_>,
        size: u64,
        is_extra: bool,
    ) -> Result<Option<Interruption>> {
        let case = self.reference.family_case(measurement.family, size)?;
        self.announce(Activity::Measuring { n: case.input.n });
        let reference = self.reference.expected(&case.input)?.counts;
        let fuel = self.fuel(&case.input)?.min(if measurement.is_optional { EFFORT } else { u64::MAX });
        let Some(input) = self.reference.rearranged(case.input.clone(), measurement.rearrangement)? else {
            return Ok(Some(Interruption::Enough));
        };
        if input.n < 2 || measurement.growth.last().is_some_and(|last| last.n >= input.n) {
            return Ok(None);
        }
        // Prints are skipped at every size here, so that all the counts are of the same work.
        let run = self.worker.call(&input.bytes, Allowance { fuel, prints: false })?;
        let result = match measurement.rearrangement {
            Some(_) => CaseResult {
                is_right: matches!(run.ending, Ending::Answered(_)),
                case: Case { input, ..case },
                run,
                printed: Vec::new(),
            },
            None => self.note(&case, run)?,
        };
        if !result.is_right {
            measurement.stopped_reference = reference;
            return self.interruption(measurement, result, is_extra).map(Some);
        }
        let samples = vec![sample(&result.case.input, result.run)];
        self.add_in_every_round(measurement, Row { size, reference, samples })?;
        Ok(None)
    }

    fn interruption(
        &mut self,
        measurement: &mut Measurement<'_>,
        result: CaseResult,
        is_extra: bool,
    ) -> Result<Interruption> {
        if measurement.rearrangement.is_none() && self.computes_outside(&result)? {
            return Ok(Interruption::Uncounted);
        }
        let family = measurement.family;
        let is_on_memory = family.held.is_some() || !family.on_memory.is_empty() && measurement.rearrangement.is_none();
        // A size that only the memory asked for is an extra one.
        let is_extra = is_extra || family.held.is_some();
        Ok(match result.is_out_of_room() && is_on_memory {
            true => Interruption::OutOfRoom(Box::new(result)),
            false => self.too_costly(measurement, result, is_extra),
        })
    }

    /// What a failed run means for the bound that `measurement` is under.
    fn too_costly(&self, measurement: &mut Measurement<'_>, result: CaseResult, is_extra: bool) -> Interruption {
        let finding = measurement.growth.finding();
        if is_extra && result.is_too_costly() && finding.fault().is_none() {
            return Interruption::Enough;
        }
        let is_out_of_fuel = result.exhausted() == Some(Resource::Fuel) && !self.is_small(&result.case.input);
        // The steps went into calls that this family does not judge, or into many that were each quick enough.
        if is_out_of_fuel && result.run.unreported > result.run.counts[Meter::Steps] {
            return Interruption::Enough;
        }
        let was_slow = finding.fault().is_some()
            || measurement.is_optional && measurement.rearrangement.is_none()
            || self.over_budget.is_some();
        if !(is_out_of_fuel || result.is_too_costly() && was_slow) {
            return Interruption::Failed(Box::new(result));
        }
        measurement.stopped = Some(sample(&result.case.input, result.run));
        Interruption::TooCostly
    }
}
