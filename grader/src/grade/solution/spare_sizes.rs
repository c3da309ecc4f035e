//! Measuring at sizes that the spec does not list, and so does not vouch for.

use super::Solution;
use crate::course::spec::Family;
use crate::error::Result;
use crate::grade::measurement::{FEWEST_ROWS, Measurement, sample};
use crate::judge::growth::{Finding, Row, splitting};
use crate::judge::schedule::{CHEAP, DOUBT};
use crate::run::{Allowance, Ending};

enum SpareRow {
    Measured(Row),
    /// The recipe or the reference fails at this size.
    NoInput,
    Unanswered,
}

impl<'a> Solution<'a> {
    /// The same family at sizes that rise as the recursion splits, if it is over the bound there.
    pub fn follow_splits(&mut self, measurement: Measurement<'a>) -> Result<Measurement<'a>> {
        let family = measurement.family;
        for ways in measurement.growth.suspect_splits() {
            let mut split = Measurement::new(family, false);
            for size in splitting::sizes(family.sizes.enough, ways) {
                let SpareRow::Measured(row) = self.spare_row(family, size, DOUBT)? else { break };
                split.growth.rows.push(row);
            }
            if let Some(term) = split.growth.outgrows_by_splitting() {
                return Ok(Measurement {
                    finding: Finding::SplitsTooOften(term),
                    on_memory: measurement.on_memory,
                    ..split
                });
            }
        }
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

    /// The answer is not checked.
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
}
