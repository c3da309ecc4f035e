//! Whether counts grow faster than a class. `docs/complexity.md` gives the reasoning.
//!
//! A count is within a class when count / class(n) stays bounded. So each step from one size to
//! the next asks whether that ratio rose, and whether its rises are dying away.

mod chance;
mod logarithmic;

use crate::course::Meter;
use crate::course::bound::{Class, Pace};
use crate::run::Counts;

/// Rises that shrink by this much each step add up to a constant. Strassen's shrink by 4/7 and
/// Karatsuba's by 2/3, while those of an extra factor log n stay level.
const FADING: f64 = 0.87;
/// Rises in a row that uneven splits do not produce.
pub const STREAK: usize = 3;
/// The most that any tolerance on a polynomial can be.
const LOOSE: f64 = 0.10;

/// The counts at one size.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sample {
    pub n: u64,
    pub counts: Counts,
    pub reference: Counts,
    /// The stack that it used. This never decides a verdict: it says where to look, and why.
    pub depth: u64,
    /// The run was cut short.
    pub stopped: bool,
}

#[derive(Clone, Copy)]
pub struct Growth<'a> {
    pub class: Class,
    pub cutoff: u64,
    /// By strictly rising size, from 2 up.
    pub samples: &'a [Sample],
}

/// How long a meter has been outgrowing the class, up to the last sample.
#[derive(Clone, Copy, Debug, Default)]
pub struct Excess {
    pub streak: usize,
    /// How many of those steps cannot be put down to a cutoff.
    pub above_cutoff: usize,
    /// The last rise, as a multiple of the tolerance.
    pub strength: f64,
}

impl Growth<'_> {
    /// The meter that the exercise is about: the costliest operation that the reference uses.
    pub fn lead(&self) -> Meter {
        let is_used = |meter: &Meter| self.samples.last().is_some_and(|sample| sample.reference[*meter] > 0);
        [Meter::Multiplications, Meter::Comparisons, Meter::Additions].into_iter().find(is_used).unwrap_or(Meter::Steps)
    }

    /// The lead, then the others in the order in which they best explain an excess.
    pub fn meters(&self) -> impl Iterator<Item = Meter> {
        let lead = self.lead();
        let others = Meter::ALL.into_iter().filter(|meter| meter.is_operation()).chain([Meter::Bytes, Meter::Steps]);
        std::iter::once(lead).chain(others.filter(move |meter| *meter != lead))
    }

    /// The relative rise of count / class(n) that one step may show.
    fn tolerance(&self, meter: Meter, n: u64) -> f64 {
        let (class, is_lead) = (self.class, meter == self.lead());
        let one_log = 1.0 / (n as f64).log2();
        match class.pace() {
            Pace::Exponential => 0.30,
            _ if !is_lead && meter != Meter::Steps => LOOSE,
            // An extra log n is usually diluted by a large linear term, hence so small a share.
            _ if class.next().power == class.power => 0.2 * one_log,
            _ if class.logs > 0.0 && meter.is_operation() => 0.45 * one_log,
            // Steps start late where a cutoff makes the lowest levels cheap.
            _ if class.logs > 0.0 => one_log,
            _ => (0.5 * ((class.next().power - class.power).exp2() - 1.0)).min(LOOSE),
        }
    }

    /// Whether the next class is so near that a lower term can hide it until the sizes are large.
    pub fn is_tight(&self) -> bool {
        self.class.logs > 0.0 || self.class.next().logs > 0.0
    }

    /// count / class(n), scaled so that the class is 1 at the last sample.
    fn ratio(&self, meter: Meter, index: usize) -> f64 {
        let (sample, last) = (self.samples[index], self.samples[self.samples.len() - 1]);
        sample.counts[meter].max(1) as f64 * self.class.ratio(sample.n, last.n)
    }

    /// The rise into sample `index`, as a multiple of the tolerance.
    fn strength(&self, meter: Meter, index: usize) -> f64 {
        (self.ratio(meter, index) / self.ratio(meter, index - 1) - 1.0) / self.tolerance(meter, self.samples[index].n)
    }

    fn fades(&self, meter: Meter, index: usize) -> bool {
        let rise = |index: usize| self.ratio(meter, index) - self.ratio(meter, index - 1);
        index >= 2 && rise(index) < FADING * rise(index - 1)
    }

    /// Whether the step into sample `index` is within the class.
    fn is_within(&self, meter: Meter, index: usize) -> bool {
        // A switch to a slower method is one jump and then smaller rises, so the lead must fade twice.
        let is_fading = self.fades(meter, index) && (meter != self.lead() || self.fades(meter, index - 1));
        self.strength(meter, index) <= 1.0 || is_fading
    }

    /// For how many steps in a row, up to the last, `meter` has been within the class.
    pub fn within_streak(&self, meter: Meter) -> usize {
        (1..self.samples.len()).rev().take_while(|&index| self.is_within(meter, index)).count()
    }

    pub fn excess(&self, meter: Meter) -> Excess {
        if self.class.pace() == Pace::Logarithmic {
            return self.logarithmic_excess(meter);
        }
        let steps: Vec<usize> =
            (1..self.samples.len()).rev().take_while(|&index| !self.is_within(meter, index)).collect();
        // Sizes such as 2^k - 3 stand for 2^k. And where the lead is within the class, the student
        // is past their own cutoff, whatever the statement allows.
        let is_past_cutoff = |index: &&usize| {
            self.samples[**index - 1].n as f64 >= 0.9 * self.cutoff as f64 || self.is_within(self.lead(), **index)
        };
        let strength = if self.samples.len() < 2 { 0.0 } else { self.strength(meter, self.samples.len() - 1) };
        let (streak, above_cutoff) = (steps.len(), steps.iter().filter(is_past_cutoff).count());
        if !self.has_long_tail() {
            Excess { streak, above_cutoff, strength }
        } else if self.rises_beyond_chance(meter, above_cutoff) {
            Excess { streak: streak.max(STREAK), above_cutoff: above_cutoff.max(STREAK), strength }
        } else {
            Excess { streak: streak.min(STREAK - 1), above_cutoff: above_cutoff.min(STREAK - 1), strength }
        }
    }

    /// Whether many sizes lie above the cutoff. A verdict can then wait for proof that no random
    /// pivot could give. Otherwise the cost of each size leaves only a step or two to go by.
    fn has_long_tail(&self) -> bool {
        self.cutoff == 0 || !self.class.is_heavy()
    }

    /// Whether the last steps would not be within the class with half the tolerance.
    pub fn is_close(&self, meter: Meter) -> bool {
        let is_close = |index: usize| self.strength(meter, index) > 0.5 && !self.fades(meter, index);
        match self.class.pace() {
            Pace::Logarithmic => self.excess(meter).strength > 0.9,
            _ => self.samples.len() > STREAK && (self.samples.len() - STREAK..self.samples.len()).all(is_close),
        }
    }

    /// The first meter that is over the class beyond doubt, were no larger size to be measured.
    pub fn culprit(&self) -> Option<Meter> {
        self.meters().find(|&meter| {
            let excess = self.excess(meter);
            // One step convicts only a lead whose next class is far off, as Strassen's or Karatsuba's.
            let is_exact = meter == self.lead() && !self.has_long_tail();
            excess.above_cutoff >= if is_exact { 1 } else { STREAK }
        })
    }

    /// The exponent of n that `meter` shows over the last step that ran to its end.
    pub fn slope(&self, meter: Meter) -> Option<f64> {
        let mut finished = self.samples.iter().rev().filter(|sample| !sample.stopped);
        let (last, before) = (finished.next()?, finished.next()?);
        Some(
            (last.counts[meter].max(1) as f64 / before.counts[meter].max(1) as f64).ln()
                / (last.n as f64 / before.n as f64).ln(),
        )
    }

    /// The steps that size `n` would take, at the present slope or at the class's if that is more.
    pub fn predict(&self, n: u64) -> f64 {
        if let Some(above) = self.samples.iter().find(|sample| sample.n >= n) {
            return above.counts[Meter::Steps] as f64;
        }
        let Some(last) = self.samples.last() else { return 0.0 };
        // A logarithm's small slope does not carry over to a size many times larger.
        let slope = self.slope(Meter::Steps).filter(|slope| *slope > 0.35).unwrap_or(0.0);
        last.counts[Meter::Steps] as f64 * (n as f64 / last.n as f64).powf(slope).max(self.class.ratio(last.n, n))
    }
}
