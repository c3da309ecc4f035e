//! How fast a count grows, in figures that a table beside them bears out.

use std::fmt;

use crate::course::bound::{Class, Pace};
use crate::judge::growth::constants::FEWEST_ROUNDS;
use crate::judge::growth::{Growth, Row, Sample};
use crate::sys::text::thousands;

/// As many as a report's table shows, with a run that was stopped.
const SHOWN_ROWS: usize = 4;
/// A growth that is this many times the bound's is plain to see.
const VISIBLE: f64 = 1.1;
/// A slope this near to a whole or half power is taken for it.
const NEAR: f64 = 0.12;
/// Slopes that are this far apart would be given different classes.
const UNEVEN: f64 = 2.0 * NEAR;

#[derive(Clone, Copy)]
pub enum Rate {
    Like(Class),
    /// It outgrows every power of n, or an exponential bound by no steady factor.
    Beyond,
}

/// Two sizes that were measured.
#[derive(Clone, Copy)]
pub struct Span<'a> {
    pub from: &'a Sample,
    pub to: &'a Sample,
}

impl<'a> Span<'a> {
    /// The last step, if it shows `count` outgrowing the bound, and else the steps that a table shows.
    /// `None` if noise hides it in both.
    pub fn showing_excess(growth: &'a Growth, count: &dyn Fn(&Sample) -> u64) -> Option<Self> {
        let to = growth.last()?;
        let spans = growth.samples().rev().take(SHOWN_ROWS).skip(1).map(|from| Self { from, to });
        let mut spans = spans.filter(|span| count(span.from) > 0);
        let over = |span: &Self| span.factor(count) / span.allowed(growth.class);
        let differs = |span: &Self| over(span) > 1.0 && times(span.factor(count)) != times(span.allowed(growth.class));
        let last_step = spans.clone().next().filter(|span| over(span) >= VISIBLE);
        match is_uneven(growth, count) {
            true => spans.rfind(differs).or(last_step),
            false => last_step.or_else(|| spans.rfind(differs)),
        }
    }

    pub fn factor(self, count: &dyn Fn(&Sample) -> u64) -> f64 {
        count(self.to) as f64 / count(self.from).max(1) as f64
    }

    pub fn allowed(self, class: Class) -> f64 {
        class.ratio(self.from.n, self.to.n)
    }
}

impl fmt::Display for Span<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.to.n as f64 / self.from.n as f64 {
            1.97..2.04 => f.write_str("when n doubles"),
            _ => write!(f, "from n = {} to {}", thousands(self.from.n), thousands(self.to.n)),
        }
    }
}

pub fn times(factor: f64) -> String {
    if factor < 100.0 {
        format!("{}x", (factor * 10.0).round() / 10.0)
    } else {
        format!("{}x", thousands(factor.round() as u64))
    }
}

/// The mean size and the logarithm of the mean count. Rounds are averaged where noise called for
/// them; a few that only confirm the first may take other branches.
fn level(row: &Row, count: &dyn Fn(&Sample) -> u64) -> (u64, f64) {
    let runs = &row.samples[..if row.samples.len() > FEWEST_ROUNDS { row.samples.len() } else { 1 }];
    let mean =
        |value: &dyn Fn(&Sample) -> u64| runs.iter().map(|run| value(run) as f64).sum::<f64>() / runs.len() as f64;
    (mean(&|run| run.n).round() as u64, mean(count).max(0.5).ln())
}

/// The last row, and the one up to `back` rows before it where the count is not 0: their sizes, and
/// the logarithm of the growth between them.
fn rise(growth: &Growth, count: &dyn Fn(&Sample) -> u64, back: usize) -> Option<(u64, u64, f64)> {
    let (last, earlier) = growth.rows.split_last()?;
    let is_alike = |row: &&Row| count(&row.samples[0]) > 0 && row.samples.len() == last.samples.len();
    let first = earlier.iter().rev().take(back).take_while(is_alike).last().or(earlier.last())?;
    let ((from, low), (to, high)) = (level(first, count), level(last, count));
    (to > from).then_some((from, to, high - low))
}

/// The logarithm of the factor by which `count` outgrows the bound over the last sizes.
pub fn excess(growth: &Growth, count: &dyn Fn(&Sample) -> u64) -> f64 {
    rise(growth, count, 2).map_or(0.0, |(from, to, rise)| rise - growth.class.ratio(from, to).ln())
}

/// The power of n that `count` shows over up to `back` steps.
pub fn slope(growth: &Growth, count: &dyn Fn(&Sample) -> u64, back: usize) -> f64 {
    rise(growth, count, back).map_or(0.0, |(from, to, rise)| rise / (to as f64 / from as f64).ln())
}

/// Whether the slope of the last three steps goes down and up again, or up and down, so that no one step tells it.
fn is_uneven(growth: &Growth, count: &dyn Fn(&Sample) -> u64) -> bool {
    let [one, two, three] = [1, 2, 3].map(|back| back as f64 * slope(growth, count, back));
    let (last, middle, first) = (one, two - one, three - two);
    let is_turn =
        (last - middle) * (first - middle) > 0.0 && (last - middle).abs().min((first - middle).abs()) > UNEVEN;
    is_turn && growth.rows.len() >= SHOWN_ROWS && !growth.has_few_sizes() && growth.class.pace() != Pace::Exponential
}

/// The class that a count which is over the bound looks like.
pub fn estimate(growth: &Growth, count: &dyn Fn(&Sample) -> u64) -> Rate {
    let bound = growth.class;
    // Noisy and small counts are read over a longer span.
    let is_plain = slope(growth, count, 1) > bound.power + 0.8 && !is_uneven(growth, count);
    let back = if growth.has_few_sizes() || is_plain { 1 } else { 3 };
    let Some((from, to, risen)) = rise(growth, count, back) else { return Rate::Beyond };
    if bound.pace() == Pace::Exponential {
        let class = Class { base: ((risen / (to - from) as f64).exp() * 10.0).round() / 10.0, ..Class::CONSTANT };
        return if class > bound { Rate::Like(class) } else { Rate::Beyond };
    }
    let power = slope(growth, count, back);
    if power > 4.5 && power > 1.05 * slope(growth, count, 2) {
        return Rate::Beyond;
    }
    let rounded = Some((power * 2.0).round() / 2.0).filter(|nearest| (power - nearest).abs() < NEAR);
    let logs = (risen - Class::of(bound.power, 0.0).ratio(from, to).ln()) / Class::of(0.0, 1.0).ratio(from, to).ln();
    Rate::Like(match rounded.filter(|power| *power > bound.power) {
        Some(power) => Class::of(power, 0.0),
        None if logs < bound.logs + 2.5 && bound.power.fract() == 0.0 => {
            Class::of(bound.power, logs.round().max(bound.logs + 1.0))
        }
        None if power > bound.power + 0.01 => Class::of(power, 0.0),
        None => Class::of(bound.power, bound.logs + 1.0),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::course::Meter;

    fn reading(counts: [u64; 4]) -> (f64, u64) {
        let mut growth = Growth::new(Class::of(1.0, 1.0), 0);
        for (n, count) in [256, 512, 1024, 2048].into_iter().zip(counts) {
            let mut sample = Sample { n, ..Sample::default() };
            sample.counts.0[Meter::Steps as usize] = count;
            growth.rows.push(Row { size: n, reference: Default::default(), samples: vec![sample] });
        }
        let steps = |run: &Sample| run.counts[Meter::Steps];
        let Rate::Like(class) = estimate(&growth, &steps) else { panic!("no class") };
        (class.power, Span::showing_excess(&growth, &steps).unwrap().from.n)
    }

    #[test]
    fn one_unlucky_step_does_not_name_the_class() {
        let (power, from) = reading([589_451, 1_697_666, 3_858_193, 21_256_904]);
        assert!((1.5..2.0).contains(&power) && from == 256, "n^{power} from {from}");
        assert_eq!(reading([1000, 2200, 6000, 24_000]), (2.0, 1024));
    }
}
