//! Whether a solution's counts on one family grow faster than its bound. `docs/complexity.md`
//! gives the method, and `schedule` chooses what to measure.
//!
//! Each site is judged alone, so that a large term can neither hide another nor be taken for one.

#[cfg(test)]
mod calibration;
pub mod constants;
mod curve;
mod memory;
pub mod splitting;

use constants::*;
pub use curve::{Count, Curve, Doubt, Excess, Trend, is_past};

use crate::course::Meter;
use crate::course::bound::{Class, Pace};
use crate::run::{Counts, Profile};
use crate::sites::SiteId;

/// What one run counted.
#[derive(Clone, Debug, Default)]
pub struct Sample {
    pub n: u64,
    pub counts: Counts,
    pub profile: Profile,
    /// What it took to make and run, in steps.
    pub cost: u64,
    /// The steps of a structure's calls that are not in `counts`. They bear only on what can be afforded.
    pub unreported: u64,
}

impl Sample {
    /// Those of every call, judged or not.
    pub fn all_steps(&self) -> u64 {
        self.counts[Meter::Steps] + self.unreported
    }
}

/// The runs at one size.
#[derive(Clone, Debug)]
pub struct Row {
    /// The `n` that the family's recipe was given.
    pub size: u64,
    pub reference: Counts,
    /// One for each round. The first is at the size itself, and the others a little below it.
    pub samples: Vec<Sample>,
}

/// One meter, at one site or in all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Term {
    pub meter: Meter,
    pub site: Option<SiteId>,
}

impl Term {
    pub fn total(meter: Meter) -> Self {
        Self { meter, site: None }
    }

    pub fn count(self, sample: &Sample) -> u64 {
        self.site.map_or(sample.counts, |site| sample.profile[site].counts)[self.meter]
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Finding {
    Within,
    /// If nothing more can be measured, this is a pass.
    Unsure(Term, Doubt),
    /// At the last size only, but the recursion has stopped deepening too. If nothing more can be
    /// measured, this is a failure.
    StoppedSplitting(Term),
    Over(Term, Excess),
    /// See [`splitting`].
    SplitsTooOften(Term),
}

impl Finding {
    /// What fails, were nothing more to be measured.
    pub fn fault(self) -> Option<Term> {
        match self {
            Self::StoppedSplitting(term) | Self::Over(term, _) | Self::SplitsTooOften(term) => Some(term),
            Self::Within | Self::Unsure(..) => None,
        }
    }
}

/// The measurements on one family.
#[derive(Clone, Debug)]
pub struct Growth {
    pub class: Class,
    pub cutoff: u64,
    /// Set where the bound is on this meter of memory, and not on work.
    pub held: Option<Meter>,
    /// By strictly rising size, from 2 up.
    pub rows: Vec<Row>,
}

impl Growth {
    pub fn new(class: Class, cutoff: u64) -> Self {
        Self { class, cutoff, held: None, rows: Vec::new() }
    }

    /// The run at each size.
    pub fn samples(&self) -> impl DoubleEndedIterator<Item = &Sample> + ExactSizeIterator + Clone {
        self.rows.iter().map(|row| &row.samples[0])
    }

    pub fn last(&self) -> Option<&Sample> {
        self.samples().next_back()
    }

    pub fn rounds(&self) -> usize {
        self.rows.last().map_or(1, |row| row.samples.len())
    }

    /// The meter that the exercise is about: the costliest operation that the reference uses.
    pub fn lead(&self) -> Meter {
        let is_used = |meter: &Meter| self.rows.last().is_some_and(|row| row.reference[*meter] > 0);
        let operations = [Meter::Calls, Meter::Multiplications, Meter::Comparisons, Meter::Additions];
        self.held.or(operations.into_iter().find(is_used)).unwrap_or(Meter::Steps)
    }

    /// The lead, then the other operations, the bytes and the steps.
    pub fn meters(&self) -> impl Iterator<Item = Meter> {
        let lead = self.lead();
        let others = Meter::ALL.into_iter().filter(|meter| meter.is_operation()).chain([Meter::Bytes, Meter::Steps]);
        std::iter::once(lead).chain(others.filter(move |meter| *meter != lead))
    }

    fn curve(&self, count: impl Fn(&Sample) -> u64) -> Curve {
        let row = |row: &Row| row.samples.iter().map(|sample| Count { n: sample.n, count: count(sample) }).collect();
        Curve::new(self.class, self.cutoff, &self.rows.iter().map(row).collect::<Vec<_>>())
    }

    /// Whether the statement asks to divide and conquer, and allows a plain method on small sizes.
    /// Each size then costs several times the last, so only a few can be afforded.
    pub fn has_few_sizes(&self) -> bool {
        self.cutoff > 0 && self.class.is_heavy() && self.held.is_none()
    }

    pub fn finding(&self) -> Finding {
        if let Some(meter) = self.held {
            return self.memory_finding(meter);
        }
        let terms = self.terms();
        let trends: Vec<(Term, Trend, f64)> = terms.iter().map(|&term| self.trend(term)).collect();
        let findings: Vec<Finding> = trends.iter().map(|&(term, trend, _)| self.weigh(term, trend, &trends)).collect();
        let first = |test: fn(&Finding) -> bool| findings.iter().copied().find(test);
        first(|finding| matches!(finding, Finding::Over(..)))
            .or_else(|| self.stopped_splitting(&terms).map(Finding::StoppedSplitting))
            .or_else(|| first(|finding| matches!(finding, Finding::Unsure(_, Doubt { is_raised: true, .. }))))
            .or_else(|| first(|finding| matches!(finding, Finding::Unsure(_, Doubt { is_noisy: true, .. }))))
            .or_else(|| first(|finding| *finding != Finding::Within))
            .unwrap_or(Finding::Within)
    }

    /// What is judged: the lead and then the steps, at each site that matters, costliest first, and in
    /// all. Steps hold every other meter.
    pub fn terms(&self) -> Vec<Term> {
        let mut meters = vec![self.lead(), Meter::Steps];
        meters.dedup();
        let at_sites = |&meter: &Meter| {
            let sites = self.last().into_iter().flat_map(|last| last.profile.iter().map(|(site, _)| site));
            let mut terms: Vec<Term> = sites.map(|site| Term { meter, site: Some(site) }).collect();
            terms.retain(|&term| self.last_count(term) >= SMALLEST_COUNT as f64 && self.share(term) >= SMALLEST_SHARE);
            terms.sort_by(|a, b| self.last_count(*b).total_cmp(&self.last_count(*a)));
            terms
        };
        meters.iter().flat_map(at_sites).chain(meters.iter().copied().map(Term::total)).collect()
    }

    /// With its surplus, as a share of all the work.
    pub fn trend(&self, term: Term) -> (Term, Trend, f64) {
        let curve = self.curve(|sample| term.count(sample));
        let trend = if self.last_count(term) == 0.0 { Trend::Within } else { curve.trend() };
        (term, trend, curve.surplus(trend) * self.share(term))
    }

    /// What one term's trend means, beside the others.
    fn weigh(&self, term: Term, trend: Trend, all: &[(Term, Trend, f64)]) -> Finding {
        let of_meter = all.iter().filter(|(other, ..)| other.meter == term.meter);
        let is_peer = |other: &Term| other.site.is_some() == term.site.is_some();
        let over = of_meter.clone().filter(|(other, trend, _)| is_peer(other) && matches!(trend, Trend::Over(_)));
        let surplus: f64 = over.map(|(.., surplus)| surplus).sum();
        // Under a bound with no log, sites tell all. The total is then only for steep work that is spread thinly.
        let is_spare = term.site.is_none() && of_meter.count() > 1 && !self.class.has_log();
        let (doubt, is_wide) = match trend {
            Trend::Within => return Finding::Within,
            Trend::Unsure(doubt) => (doubt, true),
            Trend::Over(Excess { is_noisy, power, is_wide, .. }) => {
                (Doubt { is_noisy, is_raised: true, power: Some(power) }, is_wide)
            }
        };
        // One size alone may be the step of a staircase, or a change of method.
        let is_confirmed = |excess: Excess| match excess.sizes_past_cutoff {
            1 => excess.sizes > 2 && self.has_few_sizes() && !is_spare,
            sizes => sizes > 1,
        };
        let least_power = if is_spare { STEEP_POWER } else { self.least_power(term, is_wide) };
        // On few sizes, a small excess beside a sound recursion cannot be told from a drift.
        let needs_surplus = |excess: Excess| excess.power > STEEP_POWER || self.has_few_sizes() && !self.has_stalled();
        let may_have_moved = |excess: Excess| {
            let is_slight = excess.power <= STEEP_POWER && !self.class.has_log() && !self.class.is_heavy();
            is_slight && self.curve(|sample| sample.counts[term.meter]).is_falling()
        };
        match trend {
            _ if doubt.power.is_some_and(|power| power < least_power) => Finding::Within,
            Trend::Over(excess) if may_have_moved(excess) => Finding::Unsure(term, doubt),
            Trend::Over(excess) if is_confirmed(excess) && (surplus >= SURPLUS_SHARE || !needs_surplus(excess)) => {
                Finding::Over(term, excess)
            }
            _ if is_spare => Finding::Within,
            _ => Finding::Unsure(term, doubt),
        }
    }

    /// By what power of n a term must outgrow the bound, where an extra log is not enough.
    fn least_power(&self, term: Term, is_wide: bool) -> f64 {
        // Under a logarithmic bound, an extra log in the other work is the bookkeeping of some 60 items.
        let is_bookkeeping = self.class.pace() == Pace::Logarithmic && term.meter != self.lead();
        // In a tree, the share of each branch settles too slowly for wide stretches, though the total does not.
        let is_unsettled = self.class.has_log() && term.site.is_some() && is_wide;
        match is_bookkeeping || is_unsettled {
            true => STEEP_POWER,
            false if self.has_few_sizes() => DRIFT_POWER,
            false => f64::NEG_INFINITY,
        }
    }

    /// A solution that splits a fixed number of times is a right one up to some size, which may be
    /// the last but one that can be afforded. Its recursion is then the second witness.
    fn stopped_splitting(&self, terms: &[Term]) -> Option<Term> {
        let is_main = |term: &&Term| term.meter == self.lead() && self.share(**term) > 0.5;
        let mut main = terms.iter().filter(|_| self.has_few_sizes() && self.has_stalled()).filter(is_main);
        main.find(|term| self.curve(|sample| term.count(sample)).has_jumped()).copied()
    }

    /// Whether, at one of the last two sizes, much of the work was both beyond the bound and at sites
    /// that had not run before.
    pub fn has_changed_method(&self) -> bool {
        let steps = |sample: &Sample| sample.counts[Meter::Steps] as f64;
        self.samples().rev().zip(self.samples().rev().skip(1)).take(2).any(|(after, before)| {
            let new = after.profile.iter().filter(|(site, _)| before.profile[*site].counts[Meter::Steps] == 0);
            let new: u64 = new.map(|(_, site)| site.counts[Meter::Steps]).sum();
            let surplus = steps(after) - steps(before) * self.class.ratio(before.n, after.n);
            surplus.min(new as f64) > SURPLUS_SHARE * steps(after)
        })
    }

    /// Whether the last size recursed no deeper than the one before.
    fn has_stalled(&self) -> bool {
        let [.., before, last] = &self.rows[..] else { return false };
        (1..=before.samples[0].profile.depth()).contains(&last.samples[0].profile.depth())
    }

    /// The mean over the rounds, at the last size.
    fn last_count(&self, term: Term) -> f64 {
        let samples = self.rows.last().into_iter().flat_map(|row| &row.samples);
        samples.map(|sample| term.count(sample) as f64).sum::<f64>() / self.rounds() as f64
    }

    fn share(&self, term: Term) -> f64 {
        self.last_count(term) / self.last_count(Term::total(term.meter)).max(1.0)
    }
}
