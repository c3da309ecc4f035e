//! What to measure next: as much as the verdict needs, and more only while that is cheap.
//! Nothing here decides a verdict.

use super::growth::constants::{FEWEST_ROUNDS, SMALLEST_SIZE};
use super::growth::{Doubt, Excess, Finding, Growth, Row, Sample, is_past};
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
        let cost_of = |size| predict(growth, n_at(size)).saturating_mul(growth.rounds() as u64).min(ANY);
        let progress = Progress {
            schedule: self,
            growth,
            cost: next.map_or(u64::MAX, cost_of),
            spent: growth.rows.iter().flat_map(|row| &row.samples).map(|sample| sample.cost).sum(),
            depth: row.samples[0].profile.depth(),
            has_enough: row.size >= self.sizes.enough,
            is_past_cutoff: row.size >= self.sizes.past_cutoff,
        };
        progress.next_move()
    }
}

/// How far the measuring of a family has come.
struct Progress<'a> {
    schedule: Schedule<'a>,
    growth: &'a Growth,
    /// The steps that the next size would take, in every round.
    cost: u64,
    /// The steps of all the runs so far.
    spent: u64,
    /// The levels of recursion at the last size.
    depth: u64,
    has_enough: bool,
    is_past_cutoff: bool,
}

impl Progress<'_> {
    fn next_move(&self) -> Move {
        let is_early = !self.has_enough && self.cost <= CHEAP / 10;
        // It takes three sizes to see how a new method grows.
        if is_early || self.growth.has_changed_method() && self.cost <= self.afforded(EFFORT) {
            return Move::NextSize;
        }
        match self.growth.finding() {
            Finding::Within => self.when_within(),
            Finding::Over(_, excess) => self.when_over(excess),
            Finding::SplitsTooOften(_) => self.go_on_within(EFFORT),
            Finding::Unsure(..) | Finding::StoppedSplitting(_) if !self.is_past_cutoff => self.go_on_within(ANY),
            Finding::Unsure(_, doubt) => self.when_unsure(doubt),
            Finding::StoppedSplitting(_) => self.go_on_within(DOUBT),
        }
    }

    fn when_within(&self) -> Move {
        if !self.is_past_cutoff {
            return self.towards_cutoff();
        }
        if self.schedule.is_suspect {
            self.go_on_within(DOUBT)
        } else if self.has_enough {
            Move::Stop
        } else if self.has_levels(AMPLE_LEVELS) {
            self.go_on_within(CHEAP / 4)
        } else {
            // Near n log n, a lower term can hide the next class until the sizes are large.
            self.go_on_within(if self.growth.class.is_heavy() { CHEAP } else { EFFORT })
        }
    }

    /// Recursion down to size 1 may be too slow to finish the size that every solution must reach.
    fn towards_cutoff(&self) -> Move {
        let Schedule { sizes, is_first, is_suspect, is_optional, .. } = self.schedule;
        let is_well_seen = self.has_levels(if is_first { AMPLE_LEVELS } else { LEVELS_IN_LATER_FAMILY });
        let is_costly = self.cost > if is_well_seen { CHEAP } else { EFFORT };
        match is_costly && self.depth > 1 && !is_suspect {
            true if is_optional => Move::Stop,
            true => Move::LookAhead(sizes.past_cutoff),
            false => self.go_on_within(ANY),
        }
    }

    fn when_over(&self, excess: Excess) -> Move {
        let is_plain = excess.logs > PLAIN_EXCESS;
        let wants_rounds = excess.is_noisy && !is_plain || !self.growth.has_few_sizes();
        if wants_rounds
            && self.growth.rounds() < FEWEST_ROUNDS
            && self.may_repeat(if is_plain { EFFORT } else { DOUBT })
        {
            return Move::Repeat;
        }
        let is_proven = excess.sizes_past_cutoff >= AMPLE_SIZES && (self.has_enough || is_plain);
        self.go_on_within(if is_proven { CHEAP } else { EFFORT })
    }

    fn when_unsure(&self, Doubt { is_noisy, is_raised, .. }: Doubt) -> Move {
        // Where few sizes can be afforded, what looks like noise is mostly a staircase, which rounds do not smooth.
        if self.growth.has_few_sizes() && self.cost <= self.afforded(EFFORT / 2) {
            return Move::NextSize;
        }
        let wants_rounds = is_noisy && (self.has_enough || self.cost > CHEAP.max(2 * self.spent).min(EFFORT));
        if wants_rounds && self.may_repeat(if is_raised { DOUBT / 2 } else { EFFORT / 2 }) {
            return Move::Repeat;
        }
        self.go_on_within(match is_raised {
            // Being too slow to measure is no way to a doubt: the limit on steps ends such a run.
            true if !self.has_enough => ANY,
            false if wants_rounds => EFFORT,
            _ => DOUBT,
        })
    }

    fn has_levels(&self, levels: u64) -> bool {
        self.growth.has_few_sizes() && self.depth >= levels
    }

    fn afforded(&self, steps: u64) -> u64 {
        if self.schedule.is_optional { steps.min(CHEAP) } else { steps }
    }

    fn go_on_within(&self, steps: u64) -> Move {
        if self.cost <= self.afforded(steps) { Move::NextSize } else { Move::Stop }
    }

    fn may_repeat(&self, steps: u64) -> bool {
        self.schedule.may_repeat && self.spent <= self.afforded(steps)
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
