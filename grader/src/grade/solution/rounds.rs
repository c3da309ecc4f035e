//! Measuring every size again, on other inputs, to tell noise from growth.

use std::sync::Arc;

use super::Solution;
use crate::error::Result;
use crate::grade::input::Input;
use crate::grade::measurement::{Measurement, sample};
use crate::judge::growth::Sample;
use crate::judge::schedule::{self, CHEAP};
use crate::run::{Allowance, Ending};

impl Solution<'_> {
    /// Doubles the rounds. `false` if there can be no more after these.
    pub fn add_rounds(&mut self, measurement: &mut Measurement<'_>) -> Result<bool> {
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
    pub fn repeat(&mut self, measurement: &Measurement<'_>, row: usize, round: usize) -> Result<Option<Sample>> {
        let row = &measurement.growth.rows[row];
        let size = schedule::size_in_round(measurement.family.work, row.size, round);
        let Some(input) = self.reference.spare_input(measurement.family, size, round)? else { return Ok(None) };
        let Some(input) = self.rearranged(measurement, input)?.filter(|input| input.n >= 2) else { return Ok(None) };
        let fuel = (8 * row.samples[0].all_steps()).max(CHEAP);
        let run = self.worker.call(&input.bytes, Allowance { fuel, prints: false })?;
        Ok(matches!(run.ending, Ending::Answered(_)).then(|| sample(&input, run)))
    }

    /// `None` if the rearrangement breaks a precondition.
    pub fn rearranged(&mut self, measurement: &Measurement<'_>, input: Arc<Input>) -> Result<Option<Arc<Input>>> {
        let Some(rearrangement) = measurement.rearrangement else { return Ok(Some(input)) };
        Ok(self.reference.rearranged(&input, rearrangement)?.map(Arc::new))
    }
}
