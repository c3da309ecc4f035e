//! Measuring every size again, on other inputs, to tell noise from growth.

use super::Solution;
use crate::error::Result;
use crate::grade::measurement::{Measurement, sample};
use crate::grade::reference::Reference;
use crate::judge::growth::{Row, Sample};
use crate::judge::schedule::{self, CHEAP};
use crate::run::{Allowance, Ending, Worker};
use crate::sys::parallel;

/// Rounds that cost less than this, in steps, are done before a second worker would pay.
const WORTH_SHARING: u64 = CHEAP / 4;

/// What makes the inputs of some rounds, and runs the solution on them.
struct Lane<'l, 'a> {
    reference: &'l mut Reference<'a>,
    worker: &'l mut Worker,
}

impl Solution<'_> {
    /// Doubles the rounds. `false` if there can be no more after these.
    pub fn add_rounds(&mut self, measurement: &mut Measurement<'_>) -> Result<bool> {
        let (had, tried) = (measurement.later_rounds.len(), measurement.rounds_tried);
        measurement.rounds_tried = (2 * tried).min(measurement.family.most_rounds());
        let rounds = Vec::from_iter(tried..measurement.rounds_tried);
        let rows = Vec::from_iter(measurement.growth.rows.iter().filter(|row| schedule::is_repeated(row)));
        let has_rows = !rows.is_empty();
        let measured = self.in_lanes(&rows, &rounds, |lane, rounds| {
            rounds.iter().map(|&round| lane.measure(measurement, &rows, round)).collect()
        })?;
        for (round, samples) in rounds.into_iter().zip(measured) {
            let Some(samples) = samples else { continue };
            let rows = measurement.growth.rows.iter_mut().filter(|row| schedule::is_repeated(row));
            rows.zip(samples).for_each(|(row, sample)| row.samples.push(sample));
            measurement.later_rounds.push(round);
        }
        Ok(measurement.later_rounds.len() > had && has_rows)
    }

    /// Adds a row that has only its first round, and measures it in the others.
    pub fn add_in_every_round(&mut self, measurement: &mut Measurement<'_>, mut row: Row) -> Result<()> {
        let measured = self.in_lanes(&[&row], &measurement.later_rounds, |lane, rounds| {
            let mut measured = Vec::new();
            for &round in rounds {
                measured.push(lane.measure(measurement, &[&row], round)?);
                if let Some(None) = measured.last() {
                    break;
                }
            }
            Ok(measured)
        })?;
        row.samples.extend(measured.into_iter().map_while(|samples| samples).flatten());
        // Like is compared with like, so a round that is lost here is lost for every row.
        measurement.growth.rows.iter_mut().for_each(|earlier| earlier.samples.truncate(row.samples.len()));
        measurement.later_rounds.truncate(row.samples.len() - 1);
        measurement.growth.rows.push(row);
        Ok(())
    }

    /// Gives the later half of costly rounds to a second worker, which an idle core can run. The split
    /// is the same with no such core, so that even counts that follow addresses do not depend on the machine.
    fn in_lanes<R: Send>(
        &mut self,
        rows: &[&Row],
        rounds: &[usize],
        work: impl Fn(&mut Lane<'_, '_>, &[usize]) -> Result<Vec<R>> + Sync,
    ) -> Result<Vec<R>> {
        let (context, exercise, library) = (self.reference.context, self.exercise, self.worker.library().clone());
        let mut own = Lane { reference: &mut self.reference, worker: &mut self.worker };
        let (earlier, later) = rounds.split_at(rounds.len().div_ceil(2));
        let cost_of_later = later.len() as u64 * rows.iter().map(|row| row.samples[0].cost).sum::<u64>();
        // A static, such as a seed, carries over from one run to the next.
        if cost_of_later < WORTH_SHARING || library.has_statics {
            return work(&mut own, rounds);
        }
        let (earlier, later) = parallel::with_idle_job(
            || work(&mut own, earlier),
            || {
                let reference = &mut Reference::new(context, exercise)?;
                work(&mut Lane { reference, worker: &mut super::worker(context, exercise, library.clone())? }, later)
            },
        );
        Ok(earlier?.into_iter().chain(later?).collect())
    }
}

impl Lane<'_, '_> {
    /// A sample for each row. The spec vouches only for its own sizes, so whatever goes wrong at
    /// another merely loses the round. No reference is run, so that a handout can do the same.
    fn measure(&mut self, measurement: &Measurement<'_>, rows: &[&Row], round: usize) -> Result<Option<Vec<Sample>>> {
        let mut samples: Vec<Sample> = Vec::new();
        for row in rows {
            match self.repeat(measurement, row, round)? {
                Some(sample) if samples.last().is_none_or(|last| last.n < sample.n) => samples.push(sample),
                _ => return Ok(None),
            }
        }
        Ok(Some(samples))
    }

    fn repeat(&mut self, measurement: &Measurement<'_>, row: &Row, round: usize) -> Result<Option<Sample>> {
        let size = schedule::size_in_round(measurement.family.work, row.size, round);
        let Some(input) = self.reference.spare_input(measurement.family, size, round)? else { return Ok(None) };
        let input = self.reference.rearranged(input, measurement.rearrangement)?;
        let Some(input) = input.filter(|input| input.n >= 2) else { return Ok(None) };
        let fuel = (8 * row.samples[0].all_steps()).max(CHEAP);
        let run = self.worker.call(&input.bytes, Allowance { fuel, prints: false })?;
        Ok(matches!(run.ending, Ending::Answered(_)).then(|| sample(&input, run)))
    }
}
