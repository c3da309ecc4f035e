//! Whether the bytes that a solution holds outgrow a bound.
//!
//! Only the total is judged: a block belongs to the line that last grew it, which is down to luck. And
//! buffers grow in jumps, so an excess must also be more than spare capacity can explain.

use super::constants::{SMALLEST_SIZE, STEEP_POWER};
use super::{Doubt, Finding, Growth, Term, Trend, is_past};
use crate::course::Meter;

/// A buffer that shrinks when a quarter full holds up to this many times what it needs.
const SLACK: f64 = 4.0;
/// Slack is measured over this many sizes.
const SLACK_SIZES: usize = 7;
/// A buffer that grows by half can gain on its contents three times in a row.
const STEADY_RISES: usize = 5;
/// Memory that has gained no more than this on the bound over three sizes is level. An extra log n gains 20%.
const LEVEL: f64 = 1.05;

impl Growth {
    pub(super) fn memory_finding(&self, meter: Meter) -> Finding {
        let (term, trend, _) = self.trend(Term::total(meter));
        let doubt = match trend {
            Trend::Within => return Finding::Within,
            Trend::Unsure(doubt) => doubt,
            Trend::Over(excess) => Doubt { is_noisy: excess.is_noisy, is_raised: true, power: Some(excess.power) },
        };
        let shares = self.shares_of_bound(meter);
        let is_level = shares.get(3).is_some_and(|earlier| shares[0] <= LEVEL * earlier);
        // The depth of a random recursion wanders by more than a further log would add.
        if is_level || self.class.has_log() && doubt.power.is_some_and(|power| power < STEEP_POWER) {
            return Finding::Within;
        }
        let is_beyond_slack = shares.iter().take(SLACK_SIZES).any(|earlier| shares[0] > SLACK * earlier);
        let is_steady = !self.class.has_log()
            && shares.get(..=STEADY_RISES).is_some_and(|last| last.is_sorted_by(|later, earlier| later > earlier));
        match trend {
            Trend::Over(excess) if excess.sizes_past_cutoff > 1 && (is_beyond_slack || is_steady) => {
                Finding::Over(term, excess)
            }
            _ => Finding::Unsure(term, doubt),
        }
    }

    /// The count over the bound at each size that says something, from the last one down.
    fn shares_of_bound(&self, meter: Meter) -> Vec<f64> {
        let last = self.last().map_or(2, |last| last.n);
        let runs = self.samples().rev().take_while(|run| is_past(SMALLEST_SIZE.max(self.cutoff / 2), run.n));
        runs.map(|run| run.counts[meter] as f64 * self.class.ratio(run.n, last)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::course::bound::{Bound, Class};
    use crate::course::expr::Rng;
    use crate::course::spec::Sizes;
    use crate::judge::growth::{Row, Sample};
    use crate::judge::schedule;
    use crate::run::Counts;
    use crate::sys::digest::Digest;

    fn fails(bound: &str, mut bytes: impl FnMut(f64) -> f64) -> bool {
        let sizes = Sizes::new(Class::of(1.0, 0.0), 0, Default::default()).unwrap();
        let row = |n: u64| {
            let mut counts = Counts::default();
            counts.0[Meter::Memory as usize] = 200 + bytes(n as f64) as u64;
            counts.0[Meter::Steps as usize] = 100 * n;
            let samples = vec![Sample { n, counts, cost: 100 * n, ..Default::default() }];
            Some(Row { size: n, reference: counts, samples })
        };
        let growth = Growth { held: Some(Meter::Memory), ..Growth::new(Bound::parse(bound).unwrap().class, 0) };
        schedule::simulate(growth, &sizes, row).finding().fault().is_some()
    }

    /// Of a buffer that starts at 4 items and grows by `factor`.
    fn capacity(items: f64, factor: f64) -> f64 {
        4.0 * factor.powf((items / 4.0).max(1.0).log(factor).ceil())
    }

    #[test]
    fn spare_capacity_is_never_taken_for_growth() {
        let mut rng = Rng::new(Digest::of("capacity"));
        for factor in [1.25, 1.5, 1.618, 2.0, 3.0, 4.0] {
            for share in (20..=80).map(|step| f64::from(step) / 40.0) {
                for (lag, noise) in [(0.0, 0.0), (3.0, 0.0), (0.0, 2.0), (3.0, 2.0)] {
                    let items = |n: f64| share * n + n.sqrt() * (noise * (rng.fraction() - 0.5) - lag);
                    let mut items = items;
                    assert!(!fails("n", |n| 8.0 * capacity(items(n), factor)), "{factor} {share} {lag} {noise}");
                }
            }
        }
    }

    #[test]
    fn a_random_recursion_on_halves_is_in_place() {
        let mut rng = Rng::new(Digest::of("depth"));
        for _ in 0..200 {
            let depth = |n: f64| {
                let sizes = std::iter::successors(Some(n), |n| Some((n * rng.fraction()).floor()).filter(|n| *n > 0.0));
                150.0 * sizes.count() as f64
            };
            assert!(!fails("log n", depth));
        }
    }

    #[test]
    fn the_next_class_fails() {
        assert!(fails("1", |n| 64.0 * n.log2().floor()));
        assert!(fails("log n", |n| n / 8.0));
        assert!(fails("log n", |n| 8.0 * capacity(n, 2.0)));
        assert!(fails("n", |n| 8.0 * n * n.log2() + 24.0 * n));
        assert!(fails("n", |n| 8.0 * capacity(n.powf(1.5), 2.0)));
        assert!(fails("n", |n| n * n / 8.0 + 48.0 * n));
        assert!(fails("n log n", |n| n * n));
    }
}
