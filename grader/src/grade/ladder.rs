//! Measuring each input family at rising sizes. `judge::climb` decides how far.

use super::cases::Input;
use super::exam::{Exam, Slowness, Trial};
use crate::course::Meter;
use crate::course::spec::Family;
use crate::error::Result;
use crate::judge::climb::{self, CHEAP, EFFORT, Move};
use crate::judge::growth::{Growth, STREAK, Sample};
use crate::run::{Allowance, Ending, Resource};

/// The measurements on one family.
pub struct Climb<'a> {
    pub family: &'a Family,
    pub samples: Vec<Sample>,
    /// The last rung on which the solution finished.
    pub reached: u64,
    pub is_within: bool,
}

impl Climb<'_> {
    pub fn growth(&self) -> Growth<'_> {
        Growth { class: self.family.bound.class, cutoff: self.family.cutoff, samples: &self.samples }
    }
}

enum Stop {
    Within,
    Exceeds(Meter),
    Uncounted,
    Failed(Box<Trial>),
    /// Another family has failed, and this one would only add to the explanation.
    NotWorthIt,
}

/// The climbs and what they found, or else a case that failed on the way.
pub type Measured<'a> = Result<(Vec<Climb<'a>>, Option<Slowness>), Box<Trial>>;

impl<'a> Exam<'a> {
    pub fn climb_all(&mut self) -> Result<Measured<'a>> {
        let (mut climbs, mut slowness) = (Vec::new(), None);
        for family in &self.exercise.families {
            let mut climb = Climb { family, samples: Vec::new(), reached: 0, is_within: false };
            match self.climb(&mut climb, slowness.is_some(), climbs.is_empty())? {
                Stop::Within => climb.is_within = true,
                Stop::Exceeds(meter) => slowness = slowness.or(Some(Slowness::Growth(climbs.len(), meter))),
                Stop::Uncounted => break,
                Stop::Failed(trial) => return Ok(Err(trial)),
                Stop::NotWorthIt => {}
            }
            climbs.push(climb);
        }
        Ok(Ok((climbs, slowness)))
    }

    fn climb(&mut self, climb: &mut Climb<'_>, has_failed: bool, is_first: bool) -> Result<Stop> {
        let (family, mut next_move, mut is_suspect) = (climb.family, Move::Measure, false);
        // A limit on depth is the same on every family, so one look is enough.
        let mut may_look_ahead = is_first && family.cutoff > 0 && family.bound.class.is_heavy();
        let mut index = 0;
        while let Some(&rung) = family.ladder.rungs.get(index) {
            if has_failed && climb.growth().predict(rung) > CHEAP as f64 {
                return Ok(Stop::NotWorthIt);
            }
            if next_move != Move::Probe || self.is_worth_measuring(climb, rung)? {
                if let Some(stop) = self.measure(climb, rung, has_failed, is_suspect)? {
                    return Ok(stop);
                }
                next_move = climb::next_move(&climb.growth(), &family.ladder, index, is_suspect);
            } else if rung >= family.ladder.past_cutoff {
                next_move = Move::Pass;
            }
            match next_move {
                Move::Pass if std::mem::take(&mut may_look_ahead) && self.stalls_further_up(climb)? => {
                    index = family.ladder.rungs.partition_point(|&rung| rung < climb.reached);
                    (next_move, is_suspect) = (Move::Measure, true);
                }
                Move::Pass if climb.samples.len() >= STREAK => return Ok(Stop::Within),
                Move::Fail(meter) => return Ok(Stop::Exceeds(meter)),
                _ => {}
            }
            index += 1;
        }
        let cause = "the size of these inputs does not grow with `n`";
        Err(family.recipe.place.error_then(cause, "use `n` here, and check the key `size`"))
    }

    /// Starts a run that would be long. `None` if it ends otherwise than by being cut short.
    fn probe(&mut self, family: &Family, rung: u64, fuel: impl FnOnce(&Input) -> u64) -> Result<Option<Sample>> {
        let input = self.oracle.rung(family, rung)?.input;
        let run = self.call(&input, fuel(&input))?;
        let was_cut_short = matches!(run.ending, Ending::Exhausted(Resource::Fuel));
        Ok(was_cut_short.then(|| Sample {
            n: input.size,
            counts: run.counts,
            depth: run.depth,
            stopped: true,
            ..Sample::default()
        }))
    }

    fn is_worth_measuring(&mut self, climb: &Climb<'_>, rung: u64) -> Result<bool> {
        Ok(self
            .probe(climb.family, rung, |_| CHEAP)?
            .is_none_or(|probe| climb::method_changed(&climb.growth(), &probe)))
    }

    /// Follows the largest size down to its first leaves, which takes a few passes over the input.
    fn stalls_further_up(&mut self, climb: &Climb<'_>) -> Result<bool> {
        let Some(&top) = climb.family.ladder.rungs.last().filter(|&&top| top > climb.reached) else { return Ok(false) };
        let probe = self.probe(climb.family, top, |input| (16 * input.bytes.len() as u64).min(CHEAP))?;
        Ok(probe.is_some_and(|probe| climb::recursion_stalled(&climb.growth(), &probe)))
    }

    /// `is_extra` is for a size that is measured on suspicion, after the solution had done enough.
    fn measure(&mut self, climb: &mut Climb<'_>, rung: u64, has_failed: bool, is_extra: bool) -> Result<Option<Stop>> {
        let case = self.oracle.rung(climb.family, rung)?;
        let (n, reference) = (case.input.size, self.oracle.expected(&case.input)?.counts);
        if n < 2 || climb.samples.last().is_some_and(|last| last.n >= n) {
            return Ok(None);
        }
        let fuel = self.fuel(&case.input)?.min(if has_failed { EFFORT } else { u64::MAX });
        // Prints are skipped at every size here, so that all the counts are of the same work.
        let run = self.worker.call(&case.input.bytes, Allowance { fuel, prints: false })?;
        let trial = self.note(&case, run)?;
        let sample =
            Sample { n, counts: trial.run.counts, reference, depth: trial.run.depth, stopped: !trial.is_right };
        if trial.is_right {
            climb.samples.push(sample);
            climb.reached = rung;
            return Ok(None);
        }
        if self.computes_outside(&trial)? {
            return Ok(Some(Stop::Uncounted));
        }
        let growth = climb.growth();
        let rising = growth.meters().find(|&meter| growth.excess(meter).streak >= 2);
        if is_extra && trial.is_too_costly() && growth.culprit().is_none() {
            return Ok(Some(Stop::Within));
        }
        let out_of_fuel = trial.exhausted() == Some(Resource::Fuel) && !self.is_small(&case.input);
        if !(out_of_fuel || trial.is_too_costly() && (rising.is_some() || has_failed || self.overspent.is_some())) {
            return Ok(Some(Stop::Failed(Box::new(trial))));
        }
        // A run that died sent no counts.
        if trial.run.counts[Meter::Steps] > 0 {
            climb.samples.push(sample);
        }
        Ok(Some(Stop::Exceeds(rising.unwrap_or(Meter::Steps))))
    }
}
