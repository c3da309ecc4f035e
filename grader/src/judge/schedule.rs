//! What to measure next: as much as the verdict needs, and more only while that is cheap.
//! Nothing here decides a verdict.

use super::growth::constants::{FEWEST_ROUNDS, SMALLEST_SIZE};
use super::growth::{Doubt, Finding, Growth, Row, Sample, is_past};
use crate::course::bound::{Class, Pace};
use crate::course::spec::{MOST_ROUNDS, Sizes};

/// Steps that are spent without a second thought: some tens of milliseconds.
pub const CHEAP: u64 = 30_000_000;
/// Steps that are spent on one move to confirm what already shows.
pub const EFFORT: u64 = 200_000_000;
/// Steps that are spent on one move to settle a doubt.
pub const DOUBT: u64 = 1_500_000_000;
/// Any cost, so long as there is a next size.
const ANY: u64 = u64::MAX - 1;
/// An excess at this many sizes in a row needs no more proof.
const AMPLE_SIZES: usize = 3;
/// A recursion that has kept within the bound for this many levels learns little from one more.
const AMPLE_LEVELS: u64 = 6;
/// Once another family has been measured in full, this many show that the recursion works on this one too.
const LEVELS_IN_LATER_FAMILY: u64 = 3;
/// An excess of more logs than this is not worth costly rounds to confirm.
const PLAIN_EXCESS: f64 = 2.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// Measure the next size, in every round.
    NextSize,
    /// Measure every size again, until there are twice the rounds.
    Repeat,
    /// Only start a run at this size, to see that the recursion still deepens: see [`promised_depth`].
    LookAhead(u64),
    Stop,
}

#[derive(Clone, Copy)]
pub struct Schedule<'a> {
    pub sizes: &'a Sizes,
    /// No family was measured before this one.
    pub is_first: bool,
    /// The family has inputs for more rounds.
    pub may_repeat: bool,
    /// A probe found the recursion stalled, so growth that looks right is not enough.
    pub is_suspect: bool,
    /// No verdict rests on this family, as when another has failed already.
    pub is_optional: bool,
}

impl Schedule<'_> {
    /// `next` is the lowest size that has not been tried.
    pub fn next_move(self, growth: &Growth, next: Option<u64>) -> Move {
        let Some(row) = growth.rows.last() else { return if next.is_some() { Move::NextSize } else { Move::Stop } };
        let n_at = |size: u64| (row.samples[0].n as f64 * size as f64 / row.size as f64) as u64;
        let cost =
            next.map_or(u64::MAX, |size| predict(growth, n_at(size)).saturating_mul(growth.rounds() as u64).min(ANY));
        let afforded = |steps: u64| if self.is_optional { steps.min(CHEAP) } else { steps };
        let go_on_within = |steps: u64| if cost <= afforded(steps) { Move::NextSize } else { Move::Stop };
        let has_enough = row.size >= self.sizes.enough;
        if !has_enough && cost <= CHEAP / 10 {
            return Move::NextSize;
        }
        let is_past_cutoff = row.size >= self.sizes.past_cutoff;
        let depth = row.samples[0].profile.depth();
        let has_levels = |levels: u64| growth.has_few_sizes() && depth >= levels;
        let is_well_seen = has_levels(AMPLE_LEVELS) || !self.is_first && has_levels(LEVELS_IN_LATER_FAMILY);
        let spent: u64 = growth.rows.iter().flat_map(|row| &row.samples).map(|sample| sample.cost).sum();
        let may_repeat = |steps| self.may_repeat && spent <= afforded(steps);
        // Being too slow to measure is no way to a doubt: the limit on steps ends such a run.
        let when_raised = if has_enough { DOUBT } else { ANY };
        match growth.finding() {
            // It takes three sizes to see how the new method grows.
            _ if growth.has_changed_method() && cost <= afforded(EFFORT) => Move::NextSize,
            Finding::Over(_, excess)
                if growth.rounds() < FEWEST_ROUNDS
                    && may_repeat(if excess.logs > PLAIN_EXCESS { EFFORT } else { DOUBT })
                    && (excess.is_noisy && excess.logs <= PLAIN_EXCESS || !growth.has_few_sizes()) =>
            {
                Move::Repeat
            }
            Finding::Over(_, excess)
                if excess.sizes_past_cutoff >= AMPLE_SIZES && (has_enough || excess.logs > PLAIN_EXCESS) =>
            {
                go_on_within(CHEAP)
            }
            Finding::Over(..) | Finding::SplitsTooOften(_) => go_on_within(EFFORT),
            // Recursion down to size 1 may be too slow to finish the size that every solution must reach.
            Finding::Within
                if !is_past_cutoff
                    && cost > if is_well_seen { CHEAP } else { EFFORT }
                    && depth > 1
                    && !self.is_suspect =>
            {
                if self.is_optional {
                    Move::Stop
                } else {
                    Move::LookAhead(self.sizes.past_cutoff)
                }
            }
            _ if !is_past_cutoff => go_on_within(ANY),
            Finding::Within if self.is_suspect => go_on_within(DOUBT),
            Finding::Within if has_enough => Move::Stop,
            Finding::Within if has_levels(AMPLE_LEVELS) => go_on_within(CHEAP / 4),
            // Near n log n, a lower term can hide the next class until the sizes are large.
            Finding::Within => go_on_within(if growth.class.is_heavy() { CHEAP } else { EFFORT }),
            // Where few sizes can be afforded, what looks like noise is mostly a staircase, which rounds do not smooth.
            Finding::Unsure(..) if growth.has_few_sizes() && cost <= afforded(EFFORT / 2) => Move::NextSize,
            Finding::Unsure(_, Doubt { is_noisy: true, is_raised, .. })
                if has_enough || cost > CHEAP.max(2 * spent).min(EFFORT) =>
            {
                match (may_repeat(if is_raised { DOUBT / 2 } else { EFFORT / 2 }), is_raised) {
                    (true, _) => Move::Repeat,
                    (false, true) => go_on_within(when_raised),
                    (false, false) => go_on_within(EFFORT),
                }
            }
            Finding::Unsure(_, Doubt { is_raised: true, .. }) => go_on_within(when_raised),
            Finding::Unsure(..) | Finding::StoppedSplitting(_) => go_on_within(DOUBT),
        }
    }
}

/// The `n` to give a recipe in a later round. It is up to a quarter less, so that even an input with
/// no chance in it differs, while the size stays on the same step of a staircase of powers of two.
pub fn size_in_round(class: Class, size: u64, round: usize) -> u64 {
    // The rounds so far are always spread evenly.
    let share = if class.pace() == Pace::Exponential { 0 } else { (round as u8).reverse_bits() };
    size - (u128::from(size) * u128::from(share) / 1024) as u64
}

/// Whether later rounds measure this row too.
pub fn is_repeated(row: &Row) -> bool {
    is_past(SMALLEST_SIZE, row.samples[0].n)
}

/// The steps that size `n` would take, at the present slope or at the class's if that is more.
pub fn predict(growth: &Growth, n: u64) -> u64 {
    let steps = |sample: &Sample| sample.all_steps().max(1) as f64;
    if let Some(above) = growth.samples().find(|sample| sample.n >= n) {
        return above.all_steps();
    }
    let mut latest = growth.samples().rev();
    let Some(last) = latest.next() else { return 0 };
    let slope = latest.next().map(|before| (steps(last) / steps(before)).ln() / (last.n as f64 / before.n as f64).ln());
    // A logarithm's small slope does not carry over to a size many times larger.
    let slope = slope.filter(|slope| *slope > 0.35).unwrap_or(0.0);
    (steps(last) * (n as f64 / last.n as f64).powf(slope).max(growth.class.ratio(last.n, n))) as u64
}

/// The least depth of recursion at size `n` that the sizes so far promise. With less, it has stalled.
pub fn promised_depth(growth: &Growth, n: u64) -> u64 {
    let Some(last) = growth.last() else { return u64::MAX };
    let doublings = |from: u64, to: u64| (to as f64 / from as f64).log2();
    let earlier = growth.samples().rev().skip(1).take(3).rfind(|sample| sample.profile.depth() > 1);
    let pace = earlier.map_or(1.0, |earlier| {
        let levels = last.profile.depth() as f64 - earlier.profile.depth() as f64;
        (levels / doublings(earlier.n, last.n)).clamp(0.5, 1.0)
    });
    last.profile.depth() + (pace * doublings(last.n, n) - 0.5).max(0.5).ceil() as u64
}

/// The finding on a solution whose counts are known without running it. `sample` takes a size.
pub fn simulate(mut growth: Growth, sizes: &Sizes, mut sample: impl FnMut(u64) -> Option<Row>) -> Growth {
    let mut schedule = Schedule { sizes, is_first: true, may_repeat: true, is_suspect: false, is_optional: false };
    let (class, mut sizes) = (growth.class, sizes.all.iter().copied().peekable());
    let mut rounds = 1;
    loop {
        match schedule.next_move(&growth, sizes.peek().copied()) {
            Move::NextSize | Move::LookAhead(_) => growth.rows.extend(sizes.next().and_then(&mut sample)),
            Move::Repeat => (rounds, schedule.may_repeat) = (2 * rounds, 2 * rounds < MOST_ROUNDS),
            Move::Stop => return growth,
        }
        for row in growth.rows.iter_mut().filter(|row| is_repeated(row)) {
            let more = (row.samples.len()..rounds).filter_map(|round| sample(size_in_round(class, row.size, round)));
            row.samples.extend(more.flat_map(|more| more.samples));
        }
    }
}
