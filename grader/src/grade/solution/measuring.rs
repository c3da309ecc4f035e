//! Running a solution on each family of inputs at rising sizes. `judge::schedule` says how far.

use std::sync::Arc;

use super::{CaseResult, Solution};
use crate::course::Meter;
use crate::course::spec::Family;
use crate::error::Result;
use crate::grade::activity::Activity;
use crate::grade::input::{Case, Input};
use crate::grade::measurement::Measurement;
use crate::judge::growth::{Finding, Row, Sample, splitting};
use crate::judge::rearrange::Rearrangement;
use crate::judge::schedule::{self, CHEAP, DOUBT, EFFORT, Move, Schedule};
use crate::run::{Allowance, Ending, Resource, Run};

/// What making and sending an input is taken to cost, in steps: for the call, and for each byte.
const CALL_STEPS: u64 = 30_000;
const BYTE_STEPS: u64 = 20;
/// Fewer sizes than this say nothing about growth.
const FEWEST_ROWS: usize = 3;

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

enum SpareRow {
    Measured(Row),
    /// The recipe or the reference fails at this size.
    NoInput,
    Unanswered,
}

pub fn sample(input: &Input, run: Run) -> Sample {
    let cost = run.cost() + CALL_STEPS + BYTE_STEPS * input.bytes.len() as u64;
    Sample { n: input.n, counts: run.counts, profile: run.profile, cost, unreported: run.unreported }
}

impl<'a> Solution<'a> {
    /// Every family, or else a case that failed on the way.
    pub fn measure_families(&mut self) -> Result<Result<Vec<Measurement<'a>>, Box<CaseResult>>> {
        let mut all: Vec<Measurement<'a>> = Vec::new();
        for family in &self.exercise.families {
            let mut measurement = Measurement::new(family, all.iter().any(Measurement::is_too_slow));
            let interruption = self.follow_schedule(&mut measurement, all.is_empty())?;
            match self.measure_spaces(&mut measurement, interruption, &all)? {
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
    fn measure_spaces(
        &mut self,
        measurement: &mut Measurement<'a>,
        interruption: Option<Interruption>,
        earlier: &[Measurement<'a>],
    ) -> Result<Option<Interruption>> {
        let family = measurement.family;
        let is_optional =
            measurement.is_optional || measurement.is_too_slow() || earlier.iter().any(Measurement::holds_too_much);
        for space in &family.spaces {
            let mut view = measurement.spaces.last().unwrap_or(measurement).under(space, is_optional);
            if interruption.is_none() {
                match self.follow_schedule(&mut view, false)? {
                    wrong @ Some(Interruption::Failed(_) | Interruption::Uncounted) => return Ok(wrong),
                    Some(Interruption::OutOfRoom(result)) if view.finding.fault().is_some() => {
                        self.note_ran_out(&result)
                    }
                    _ => {}
                }
            }
            measurement.spaces.push(view);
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

    /// The first family at sizes below `n`, for a solution that does not finish even a small case.
    pub fn measure_below(&mut self, n: u64) -> Result<Option<Measurement<'a>>> {
        let Some(family) = self.exercise.families.first() else { return Ok(None) };
        let mut measurement = Measurement::new(family, true);
        for size in 2..=n.min(self.exercise.limits.small).min(32) {
            let last_n = measurement.growth.last().map_or(1, |last| last.n);
            match self.spare_row(family, size, CHEAP)? {
                SpareRow::Measured(row) if row.samples[0].n > last_n => measurement.growth.rows.push(row),
                SpareRow::Measured(_) | SpareRow::NoInput => {}
                SpareRow::Unanswered => break,
            }
        }
        Ok((measurement.growth.rows.len() >= FEWEST_ROWS).then_some(measurement))
    }

    /// A row at a size that the spec does not vouch for. The answer is not checked.
    fn spare_row(&mut self, family: &Family, size: u64, fuel: u64) -> Result<SpareRow> {
        let Some(input) = self.reference.spare_input(family, size, 0)? else { return Ok(SpareRow::NoInput) };
        let Ok(expected) = self.reference.attempt(&input, fuel)? else { return Ok(SpareRow::NoInput) };
        let run = self.worker.call(&input.bytes, Allowance { fuel, prints: false })?;
        Ok(match run.ending {
            Ending::Answered(_) => {
                SpareRow::Measured(Row { size, reference: expected.counts, samples: vec![sample(&input, run)] })
            }
            _ => SpareRow::Unanswered,
        })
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
            let probed = match next_move {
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
            match probed {
                Some(size) if self.stalls_at(measurement, size)? => schedule.is_suspect = true,
                _ => break None,
            }
        };
        measurement.finding = measurement.growth.finding();
        Ok(interruption)
    }

    /// The same family at sizes that rise as the recursion splits, if it is over the bound there.
    fn follow_splits(&mut self, measurement: Measurement<'a>) -> Result<Measurement<'a>> {
        let family = measurement.family;
        for ways in measurement.growth.suspect_splits() {
            let mut split = Measurement::new(family, false);
            for size in splitting::sizes(family.sizes.enough, ways) {
                let SpareRow::Measured(row) = self.spare_row(family, size, DOUBT)? else { break };
                split.growth.rows.push(row);
            }
            if let Some(term) = split.growth.outgrows_by_splitting() {
                return Ok(Measurement { finding: Finding::SplitsTooOften(term), spaces: measurement.spaces, ..split });
            }
        }
        Ok(measurement)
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
        let Some(input) = self.rearranged(measurement, case.input.clone())? else {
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
        measurement.growth.rows.push(Row { size, reference, samples: vec![sample(&result.case.input, result.run)] });
        let last = measurement.growth.rows.len() - 1;
        for (index, round) in measurement.later_rounds.clone().into_iter().enumerate() {
            let Some(sample) = self.repeat(measurement, last, round)? else {
                // Like is compared with like, so every row must have the same rounds.
                measurement.growth.rows.iter_mut().for_each(|row| row.samples.truncate(index + 1));
                measurement.later_rounds.truncate(index);
                break;
            };
            measurement.growth.rows[last].samples.push(sample);
        }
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
        let is_on_memory = family.held.is_some() || !family.spaces.is_empty() && measurement.rearrangement.is_none();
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

    /// Doubles the rounds. `false` if there can be no more after these.
    fn add_rounds(&mut self, measurement: &mut Measurement<'_>) -> Result<bool> {
        let rows: Vec<usize> = (0..measurement.growth.rows.len())
            .filter(|&row| schedule::is_repeated(&measurement.growth.rows[row]))
            .collect();
        let (had, tried) = (measurement.later_rounds.len(), measurement.rounds_tried);
        measurement.rounds_tried = (2 * tried).min(measurement.family.most_rounds());
        'rounds: for round in tried..measurement.rounds_tried {
            let mut samples: Vec<Sample> = Vec::new();
            for &row in &rows {
                let sample = self.repeat(measurement, row, round)?;
                let Some(sample) = sample.filter(|next| samples.last().is_none_or(|last| last.n < next.n)) else {
                    continue 'rounds;
                };
                samples.push(sample);
            }
            rows.iter().zip(samples).for_each(|(&row, sample)| measurement.growth.rows[row].samples.push(sample));
            measurement.later_rounds.push(round);
        }
        Ok(measurement.later_rounds.len() > had && !rows.is_empty())
    }

    /// One row in a later round. The spec vouches only for its own sizes, so whatever goes wrong at
    /// another merely loses the round. No reference is run, so that a handout can do the same.
    fn repeat(&mut self, measurement: &Measurement<'_>, row: usize, round: usize) -> Result<Option<Sample>> {
        let row = &measurement.growth.rows[row];
        let size = schedule::size_in_round(measurement.family.work, row.size, round);
        let Some(input) = self.reference.spare_input(measurement.family, size, round)? else { return Ok(None) };
        let Some(input) = self.rearranged(measurement, input)?.filter(|input| input.n >= 2) else { return Ok(None) };
        let fuel = (8 * row.samples[0].all_steps()).max(CHEAP);
        let run = self.worker.call(&input.bytes, Allowance { fuel, prints: false })?;
        Ok(matches!(run.ending, Ending::Answered(_)).then(|| sample(&input, run)))
    }

    /// `None` if the rearrangement breaks a precondition.
    fn rearranged(&mut self, measurement: &Measurement<'_>, input: Arc<Input>) -> Result<Option<Arc<Input>>> {
        let Some(rearrangement) = measurement.rearrangement else { return Ok(Some(input)) };
        Ok(self.reference.rearranged(&input, rearrangement)?.map(Arc::new))
    }
}
