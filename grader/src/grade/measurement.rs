//! What a solution showed on one family of inputs.

use super::input::Input;
use crate::course::Meter;
use crate::course::spec::Family;
use crate::evidence::Listing;
use crate::judge::explain::{self, Code};
use crate::judge::growth::{Finding, Growth, Sample};
use crate::judge::rearrange::Rearrangement;
use crate::run::{Counts, Run};

/// What making and sending an input is taken to cost, in steps: for the call, and for each byte.
const CALL_STEPS: u64 = 30_000;
const BYTE_STEPS: u64 = 20;
/// Fewer sizes than this say nothing about growth.
pub const FEWEST_ROWS: usize = 3;

pub fn sample(input: &Input, run: Run) -> Sample {
    let cost = run.cost() + CALL_STEPS + BYTE_STEPS * input.bytes.len() as u64;
    Sample { n: input.n, counts: run.counts, profile: run.profile, cost, unreported: run.unreported }
}

pub struct Measurement<'a> {
    pub family: &'a Family,
    pub growth: Growth,
    pub finding: Finding,
    /// The run that ended the measuring by being too costly.
    pub stopped: Option<Sample>,
    pub stopped_reference: Counts,
    /// The same runs, and any more that it took, under each bound on memory.
    pub on_memory: Vec<Measurement<'a>>,
    /// It was cut short, as another family had failed already.
    pub(super) is_optional: bool,
    pub(super) rearrangement: Option<Rearrangement>,
    /// The rounds after the first that every row has, and how many have been tried.
    pub(super) later_rounds: Vec<usize>,
    pub(super) rounds_tried: usize,
}

impl<'a> Measurement<'a> {
    pub(super) fn new(family: &'a Family, is_optional: bool) -> Self {
        Self {
            family,
            growth: Growth { held: family.held, ..Growth::new(family.bound.class, family.cutoff) },
            on_memory: Vec::new(),
            finding: Finding::Within,
            stopped: None,
            stopped_reference: Counts::default(),
            is_optional,
            rearrangement: None,
            later_rounds: Vec::new(),
            rounds_tried: 1,
        }
    }

    /// The runs so far, under the bound of one of its family's `on_memory`.
    pub(super) fn under(&self, held: &'a Family, is_optional: bool) -> Self {
        let mut view = Self::new(held, is_optional);
        view.growth.rows = self.growth.rows.clone();
        Self {
            finding: view.growth.finding(),
            later_rounds: self.later_rounds.clone(),
            rounds_tried: self.rounds_tried,
            ..view
        }
    }

    pub fn holds_too_much(&self) -> bool {
        self.on_memory.iter().any(|held| held.finding.fault().is_some())
    }

    pub fn listing(&self, code: Code<'_>) -> Option<Listing> {
        explain::listing(code, self.family, &self.growth)
    }

    pub fn is_too_slow(&self) -> bool {
        self.stopped.is_some() || self.finding.fault().is_some()
    }

    /// The first that is too slow or holds too much, or else the costliest.
    pub fn worst(all: &[Self]) -> Option<&Self> {
        let steps = |measurement: &&Self| measurement.growth.last().map(|last| last.counts[Meter::Steps]);
        let first = |test: fn(&Self) -> bool| all.iter().find(|measurement| test(measurement));
        first(Self::is_too_slow).or(first(Self::holds_too_much)).or(all.iter().rev().max_by_key(steps))
    }

    pub fn is_within(&self) -> bool {
        !self.is_optional && self.stopped.is_none() && self.finding == Finding::Within
    }
}
