//! Whether one series of counts outgrows a class.
//!
//! Divide each count by the bound f(n). Take three stretches of sizes, and draw through the first
//! two the steepest curve that the bound allows: a·f(n) − b·f(n) / log n. The *excess* is how far
//! the third lies above that curve, where the bound times log n would lie 1 above it.

use super::constants::*;
use crate::course::bound::{Class, Pace};

/// One count. A series has a row of them for each size, with one for each round.
#[derive(Clone, Copy)]
pub struct Count {
    pub n: u64,
    pub count: u64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Trend {
    Within,
    Unsure(Doubt),
    Over(Excess),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Doubt {
    /// More rounds would tell. Otherwise it takes larger sizes.
    pub is_noisy: bool,
    /// It looks more like an excess than not.
    pub is_raised: bool,
    /// The power of n by which the count outgrows the bound over all the sizes, if there are enough.
    pub power: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Excess {
    pub logs: f64,
    /// The power of n by which the count outgrows the bound.
    pub power: f64,
    /// At how many of the last sizes in a row it shows.
    pub sizes: usize,
    /// How many of those cannot be put down to the statement's cutoff.
    pub sizes_past_cutoff: usize,
    pub is_noisy: bool,
    /// It takes wide stretches to show it.
    pub is_wide: bool,
}

pub struct Curve {
    class: Class,
    levels: Vec<Level>,
    /// The index of the first level that is not below the cutoff.
    cutoff: usize,
}

/// One size.
struct Level {
    /// The count over the bound, in each round, and their mean.
    ratios: Vec<f64>,
    ratio: f64,
    log_size: f64,
}

/// An excess, and its standard error.
#[derive(Clone, Copy)]
struct Reading {
    logs: f64,
    power: f64,
    error: f64,
    /// The error if chance at one size carries over to the larger ones.
    lasting_error: f64,
}

fn mean(values: impl IntoIterator<Item = f64>) -> f64 {
    let (sum, count) = values.into_iter().fold((0.0, 0), |(sum, count), value| (sum + value, count + 1));
    sum / f64::from(count.max(1))
}

/// Sizes such as 2^k - 3 stand for 2^k.
pub fn is_past(cutoff: u64, n: u64) -> bool {
    n >= cutoff - cutoff / 10
}

impl Curve {
    /// `rows` are by rising size.
    pub fn new(class: Class, cutoff: u64, rows: &[Vec<Count>]) -> Self {
        let rows =
            &rows[rows.partition_point(|row| !is_past(SMALLEST_SIZE, row[0].n)).min(rows.len().saturating_sub(4))..];
        let last = rows.last().map_or(2, |row| row[0].n);
        let level = |row: &Vec<Count>| {
            let ratios: Vec<f64> = row.iter().map(|at| at.count as f64 * class.ratio(at.n, last)).collect();
            // Under an exponential bound, n itself is the logarithm of the work.
            let log = |at: &Count| if class.pace() == Pace::Exponential { at.n as f64 } else { (at.n as f64).log2() };
            Level { ratio: mean(ratios.iter().copied()), ratios, log_size: mean(row.iter().map(log)) }
        };
        Self {
            class,
            levels: rows.iter().map(level).collect(),
            cutoff: rows.partition_point(|row| !is_past(cutoff, row[0].n)),
        }
    }

    /// The narrowest stretches that are clear of the noise decide, as they are the nearest to the end.
    pub fn trend(&self) -> Trend {
        let end = self.levels.len();
        let readings = self.readings(end);
        let is_raised = readings.last().is_some_and(|widest| widest.logs > ALLOWED_EXCESS);
        let power = readings.last().map(|widest| widest.power);
        for (index, reading) in readings.iter().enumerate() {
            let is_noisy = readings[..=index].iter().any(|reading| reading.error > 0.0);
            if reading.logs <= ALLOWED_EXCESS && reading.logs + ERRORS_TO_CLEAR * reading.error < 1.0 {
                // A few sizes can be lucky, so the size before them must agree, and so must the whole.
                let is_fresh = index == 0 && end > self.cutoff + 2 && self.was_raised(end - 1, 0);
                let is_noisy = is_raised && self.levels[end - 1].ratios.len() < FEWEST_ROUNDS;
                return if is_fresh || is_noisy {
                    Trend::Unsure(Doubt { is_noisy, is_raised, power })
                } else {
                    Trend::Within
                };
            }
            let allowed = if index == 0 { ALLOWED_EXCESS } else { ALLOWED_WIDE_EXCESS };
            // A wander can mimic a log over all the sizes, but seldom over each stretch of them as well.
            let is_steady = !self.class.has_log()
                || readings[..index].iter().skip(1).all(|narrower| narrower.logs > ALLOWED_EXCESS);
            if is_steady
                && reading.logs
                    > allowed
                        .max(ALLOWED_EXCESS + ERRORS_TO_FAIL * reading.lasting_error)
                        .max(ERRORS_TO_FAIL * reading.error)
            {
                let sizes = 1 + (1..end).rev().take_while(|&end| self.was_raised(end, index)).count();
                let sizes_past_cutoff = sizes.min(end.saturating_sub(self.cutoff + 1));
                return Trend::Over(Excess {
                    logs: reading.logs,
                    power: reading.power,
                    sizes,
                    sizes_past_cutoff,
                    is_noisy,
                    is_wide: index > 0,
                });
            }
        }
        Trend::Unsure(Doubt { is_noisy: readings.iter().any(|reading| reading.error > 0.0), is_raised, power })
    }

    /// The share of the last count that the bound, drawn through any earlier count, does not explain.
    /// A slight excess answers only for the rise that it ends, and not for one under a cutoff before it.
    pub fn surplus(&self, trend: Trend) -> f64 {
        let is_slight = matches!(trend, Trend::Over(excess) if excess.power <= STEEP_POWER);
        let fall = self.levels.windows(2).rposition(|two| is_slight && two[1].ratio < two[0].ratio);
        let ratios = self.levels[fall.unwrap_or(0)..].iter().map(|level| level.ratio);
        let least = ratios.filter(|ratio| *ratio > 0.0).fold(f64::INFINITY, f64::min);
        self.levels.last().map_or(0.0, |last| (1.0 - least / last.ratio).max(0.0))
    }

    /// Whether the count has lost ground on the bound at each of the last sizes.
    pub fn is_falling(&self) -> bool {
        self.levels.windows(2).rev().take_while(|two| two[1].ratio < two[0].ratio).count() >= FALLING_SIZES
    }

    /// Whether the last count, taken alone, is well above the bound drawn through each of the three
    /// before it. That tells a real rise from one step of a staircase.
    pub fn has_jumped(&self) -> bool {
        let Some((last, earlier)) = self.levels[self.cutoff..].split_last() else { return false };
        let highest = earlier.iter().rev().take(3).map(|level| level.ratio).reduce(f64::max);
        highest.is_some_and(|highest| last.ratio > highest * DRIFT_POWER.exp2())
    }

    /// Whether an excess showed already when the sizes ended at `end`, in the reading nearest to `index`.
    fn was_raised(&self, end: usize, index: usize) -> bool {
        let readings = self.readings(end);
        readings.get(index).or(readings.last()).is_some_and(|reading| reading.logs > ALLOWED_EXCESS.max(reading.error))
    }

    /// The first level from which the site counts something at every size before `end`.
    fn start(&self, end: usize) -> usize {
        self.levels[..end].iter().rposition(|level| level.ratio == 0.0).map_or(0, |zero| zero + 1)
    }

    /// From ever wider stretches that end at `end`. The last spreads out over all the sizes.
    fn readings(&self, end: usize) -> Vec<Reading> {
        // A site may start at a cutoff of the student's own. Only single sizes can go back so far.
        let room = end.saturating_sub(self.start(end).max(self.cutoff));
        let single = (end >= 3 && self.start(end) + 2 <= end).then_some((1, 1));
        let spread = Some((room / 3, (room - room / 3) / 2)).filter(|(width, stride)| *width > 0 && stride > width);
        let shapes = single.into_iter().chain((2..=room / 3).map(|width| (width, width))).chain(spread);
        shapes.filter_map(|(width, stride)| self.reading(end, width, stride)).collect()
    }

    /// From three stretches of `width` sizes, each of which starts `stride` after the one before.
    fn reading(&self, end: usize, width: usize, stride: usize) -> Option<Reading> {
        let first = end - width - 2 * stride;
        let stretches = |value: &dyn Fn(&Level) -> f64| -> [f64; 3] {
            std::array::from_fn(|index| mean(self.levels[first + index * stride..][..width].iter().map(value)))
        };
        let lower_term = stretches(&|level| 1.0 / level.log_size);
        let fading = (lower_term[1] - lower_term[2]) / (lower_term[0] - lower_term[1]);
        let allowed = |[a, b, _]: [f64; 3]| b + fading * (b - a).max(0.0);
        let above = |ratios: [f64; 3]| (ratios[2] / allowed(ratios)).ln();
        // From log log n, the next class up is log n.
        let one_log =
            above(stretches(&|level| level.log_size / level.log_size.log2().max(1.0).powf(self.class.loglogs)));
        let ratios = stretches(&|level| level.ratio);
        let spread =
            1f64.hypot(((1.0 + fading) * ratios[1]).hypot(fading * ratios[0].min(ratios[1])) / allowed(ratios));
        let [_, from, to] = stretches(&|level| level.log_size);
        (one_log > 0.0).then(|| Reading {
            logs: above(ratios) / one_log,
            power: (ratios[2] / ratios[1]).log2() / (to - from),
            error: self.noise(end, end - first) * spread / (width as f64).sqrt() / one_log,
            lasting_error: self.wander(end) * (stride as f64).sqrt() / one_log,
        })
    }

    /// Under a bound with a log, by how much of the last count each new size strays.
    ///
    /// A log is a sum over levels. A treap or a skip list with a fixed seed draws the same luck for a
    /// level in every round and at every larger size, so its count wanders as a random walk does.
    fn wander(&self, end: usize) -> f64 {
        let levels = &self.levels[end.saturating_sub(ZIGZAGS).max(self.start(end)).max(self.cutoff).min(end)..end];
        let sums: Vec<f64> = levels.iter().map(|level| level.ratio * self.class.logs_at(level.log_size)).collect();
        // Third differences are 0 for a log and for its square, and have six times a step's variance.
        let thirds = sums.windows(4).map(|four| (four[3] - 3.0 * four[2] + 3.0 * four[1] - four[0]).powi(2) / 6.0);
        sums.last().filter(|_| self.class.has_log()).map_or(0.0, |last| WANDER_MARGIN * mean(thirds).sqrt() / last)
    }

    /// The relative noise of one level. Growth, lower terms and a cutoff bend a series one way at a time; noise and staircases bend it to and fro.
    fn noise(&self, end: usize, sizes: usize) -> f64 {
        let rounds = self.levels[end - 1].ratios.len();
        // Small sizes are rougher than large ones, so it looks back no further than it must.
        let sizes = sizes.max(3 + ZIGZAGS.div_ceil(rounds + 1));
        let first = end.saturating_sub(sizes).max(self.start(end)).max(self.cutoff);
        let levels = &self.levels[first.min(end)..end];
        let of_round =
            |round: usize| zigzags(levels.iter().map(move |level| level.ratios.get(round).copied().unwrap_or(0.0)));
        let (each, shared): (Vec<f64>, _) =
            ((0..rounds).flat_map(of_round).collect(), zigzags(levels.iter().map(|level| level.ratio)));
        let chance = mean(each.iter().copied()) / rounds as f64;
        // What all rounds share does not average out. Chance alone seldom leaves three times its due.
        (chance + (mean(shared) - 3.0 * chance).max(0.0)).sqrt() * (1.0 + ZIGZAGS as f64 / each.len().max(1) as f64)
    }
}

/// For each two bends in a row: the square of the lesser if they go opposite ways, and else 0.
/// For independent noise, a third of it is the variance on average.
fn zigzags(ratios: impl Iterator<Item = f64>) -> Vec<f64> {
    let logs: Vec<f64> = ratios.map(f64::ln).collect();
    let bends: Vec<f64> = logs.windows(3).map(|three| three[0] - 2.0 * three[1] + three[2]).collect();
    let finite = bends.windows(2).filter(|two| two.iter().all(|bend| bend.is_finite()));
    // Rounding bends even an exact series a little.
    let lesser = |two: &[f64]| if two[0] * two[1] < -1e-18 { two[0].abs().min(two[1].abs()) } else { 0.0 };
    finite.map(|two| lesser(two).powi(2) / 3.0).collect()
}
