//! The judge on simulated solutions. This prints the table of `docs/complexity.md`:
//!
//!     cargo test --release --lib full_calibration -- --ignored --nocapture

mod properties;
mod recurrences;
mod trees;

use std::io::Write;

use super::{Finding, Growth, Row, Sample};
use crate::course::Meter;
use crate::course::bound::{Bound, Class, Pace};
use crate::course::expr::Rng;
use crate::course::spec::Sizes;
use crate::judge::schedule;
use crate::run::{Counts, Profile, SiteCounts};
use crate::sys::digest::Digest;

/// Each bound, a class above it, and the most noise that it is tried with. The more terms a cost
/// sums, the less it varies.
const CLASSES: [(&str, &str, f64); 9] = [
    ("1", "log n", 0.3),
    ("log n", "log^2 n", 0.3),
    ("n", "n log n", 0.3),
    ("n log log n", "n log n", 0.01),
    ("n log n", "n^1.5", 0.3),
    ("n^log2(3)", "n^2", 0.05),
    ("n^2", "n^2.5", 0.05),
    ("n^log2(7)", "n^3", 0.01),
    ("2^n", "3^n", 0.05),
];
/// Nearer than the next class, and so outside the target.
const NEARER: [(&str, &str, f64); 2] = [("n log n", "n log^2 n", 0.3), ("n^2", "n^2 log n", 0.05)];
/// The standard deviation of a count, over its mean. A heap's is under 1%, quicksort's about 5%,
/// and quickselect's 30%.
const NOISES: [f64; 4] = [0.0, 0.01, 0.05, 0.3];
/// Up to this much noise, the next class up must be caught.
const TARGET_NOISE: f64 = 0.05;

fn class(text: &str) -> Class {
    Bound::parse(text).unwrap().class
}

/// A run with these steps at its sites, and a recursion this deep.
fn row(size: u64, n: u64, sites: &[f64], depth: u64) -> Row {
    let counts = |steps: f64| {
        let mut counts = Counts::default();
        counts.0[Meter::Steps as usize] = steps.round() as u64;
        counts
    };
    let site = |&steps: &f64| SiteCounts { counts: counts(steps), depth, ..SiteCounts::default() };
    let profile = Profile([0.0].iter().chain(sites).map(site).collect());
    let total = counts(sites.iter().sum());
    let sample = Sample { n, counts: total, profile, cost: total[Meter::Steps], unreported: 0 };
    Row { size, reference: Counts::default(), samples: vec![sample] }
}

fn judge(bound: Class, cutoff: u64, sample: impl FnMut(u64) -> Option<Row>) -> Finding {
    // The default sizes, but a class as near to the next as n^2.81 gets those of the built-in Strassen.
    let is_near = bound.pace() == Pace::Polynomial && bound.is_heavy() && bound.next().power - bound.power < 0.25;
    let sizes = Sizes::new(bound, if is_near { 128 } else { cutoff }, Default::default()).unwrap();
    schedule::simulate(Growth::new(bound, cutoff), &sizes, sample).finding()
}

struct Dice(Rng);

impl Dice {
    fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * (self.0.word() >> 11) as f64 / (1u64 << 53) as f64
    }

    fn one_in(&mut self, times: usize) -> bool {
        self.0.index(times) == 0
    }

    /// Mean 1, and skewed upwards as the cost of quickselect is.
    fn factor(&mut self, noise: f64) -> f64 {
        let gamma = -(self.between(1e-12, 1.0) * self.between(1e-12, 1.0)).ln();
        1.0 + noise * (gamma - 2.0) / 2f64.sqrt()
    }
}

/// A random solution of class `actual`, judged against `bound`. Its main site has a lower term of
/// either sign, and may have a cutoff of its own and a staircase. Its other site is within the bound.
fn trial(bound: Class, actual: Class, noise: f64, dice: &mut Dice) -> Finding {
    let at = |class: Class, n: u64| class.ln_at(n).exp();
    let is_polynomial = bound.pace() == Pace::Polynomial;
    // Steps for each unit of work. Near n^3, more would not fit the limit on steps at the last size.
    let (scale, other) = if bound.power > 2.5 { (6.0, 6.0) } else { (12.0, 20.0) };
    let (scale, other) = (dice.between(2.0, scale), dice.between(0.0, other));
    // One log lower where there is a log, and else lower by a power of n.
    let lower = match actual.pace() {
        _ if actual.logs > 0.0 => Class { logs: actual.logs - 1.0, ..actual },
        _ if actual.loglogs > 0.0 => Class { loglogs: 0.0, ..actual },
        Pace::Polynomial => {
            Class { power: actual.power - dice.between(if actual.is_heavy() { 0.5 } else { 0.3 }, 1.0), ..actual }
        }
        _ => Class::CONSTANT,
    };
    let weight = dice.between(if actual == lower { 0.0 } else { -0.9 * at(actual, 4) / at(lower, 4) }, 4.0);
    let own_cutoff =
        if is_polynomial && bound.power < 2.0 && dice.one_in(3) { dice.between(2.0, 32.0) as u64 } else { 0 };
    let stated_cutoff = if own_cutoff > 0 && dice.one_in(2) { 32 } else { 0 };
    let (is_padded, offset) = (is_polynomial && dice.one_in(3), if is_polynomial && dice.one_in(2) { 3 } else { 0 });
    judge(bound, stated_cutoff, |size| {
        let n = size.checked_sub(offset).filter(|n| *n >= 2)?;
        let padded = if is_padded { n.next_power_of_two() } else { n };
        let main = at(actual, padded) + weight * at(lower, padded);
        // The levels below a cutoff are done by the other site.
        let main = if padded <= own_cutoff {
            0.0
        } else {
            main - at(actual, own_cutoff) / at(lower, own_cutoff)
                * at(lower, padded)
                * f64::from(own_cutoff > 0 && weight >= 0.0)
        };
        let fixed = if bound.pace() == Pace::Logarithmic { 40.0 } else { 1.0 };
        let sites = [fixed * scale * main.max(0.0) * dice.factor(noise), fixed * other * at(bound, padded) + 50.0];
        Some(row(size, n, &sites, 0))
    })
}

#[derive(Clone, Copy, Default)]
struct Errors {
    right_failed: usize,
    right_in_doubt: usize,
    wrong_passed: usize,
}

/// Of `trials` right solutions, and a tenth as many of the next class.
fn errors(bound: &str, next: &str, noise: f64, trials: usize) -> Errors {
    let mut dice = Dice(Rng::new(Digest::of(format!("{bound} {next} {noise}"))));
    let (bound, next) = (class(bound), class(next));
    let right: Vec<Finding> = (0..trials).map(|_| trial(bound, bound, noise, &mut dice)).collect();
    Errors {
        right_failed: right.iter().filter(|finding| finding.fault().is_some()).count(),
        right_in_doubt: right.iter().filter(|finding| matches!(finding, Finding::Unsure(..))).count(),
        wrong_passed: (0..trials / 10).filter(|_| trial(bound, next, noise, &mut dice).fault().is_none()).count(),
    }
}

#[test]
fn a_short_calibration_fails_no_right_solution_and_passes_one_wrong_at_most() {
    let cells =
        CLASSES.into_iter().flat_map(|(bound, next, _)| [0.0, 0.01].map(|noise| errors(bound, next, noise, 50)));
    let (failed, passed) = cells.fold((0, 0), |sums, cell| (sums.0 + cell.right_failed, sums.1 + cell.wrong_passed));
    assert!(failed == 0 && passed <= 1, "{failed} of 900 right ones failed, and {passed} of 90 wrong ones passed");
}

#[test]
fn work_that_moves_between_sites_passes_until_the_total_rises() {
    let fails = |rest: fn(f64) -> f64| {
        let sample = |n: u64| {
            let level = (n as f64).log2();
            Some(row(n, n, &[n as f64 * 20.0 * level, n as f64 * rest(level)], 0))
        };
        judge(class("n"), 0, sample).fault().is_some()
    };
    assert!(!fails(|level| 2000.0 - 60.0 * level));
    assert!(fails(|_| 2000.0));
}

/// The first method creeps up on the bound, and the second starts well above it.
#[test]
fn a_change_of_method_is_judged_by_the_new_method() {
    let fails = |power: f64| {
        let sample = |n: u64| {
            let (size, has_changed) = (n as f64, n >= 4096);
            let first = 11.0 * size.powf(1.63) * (1.0 - 0.5 / size.sqrt()) * 0.7;
            let second = 9.6e6 * (size / 4096.0).powf(power);
            Some(row(n, n, &if has_changed { [0.0, second] } else { [first, 0.0] }, 0))
        };
        judge(class("n^log2(3)"), 256, sample).fault().is_some()
    };
    assert!(!fails(1.1));
    assert!(fails(2.0));
}

#[test]
#[ignore = "it takes some minutes, when optimised"]
fn full_calibration() {
    const TRIALS: usize = 10_000;
    let (mut table, mut right, mut failed, mut wrong, mut passed) = (String::new(), 0, 0, 0, 0);
    for (index, (bound, next, most_noise)) in CLASSES.into_iter().chain(NEARER).enumerate() {
        let cells = NOISES.map(|noise| {
            let Some(found) = (noise <= most_noise).then(|| errors(bound, next, noise, TRIALS)) else {
                return String::new();
            };
            (right, failed) = (right + TRIALS, failed + found.right_failed);
            if noise <= TARGET_NOISE && index < CLASSES.len() {
                (wrong, passed) = (wrong + TRIALS / 10, passed + found.wrong_passed);
            }
            format!("{} / {} / {}", found.right_failed, found.right_in_doubt, found.wrong_passed)
        });
        table += &format!("| {} | {} | {} |\n", class(bound), class(next), cells.join(" | "));
    }
    let (trees_failed, trees) = trees::failures(TRIALS / 20);
    table += &format!("{trees_failed} of {trees} skip lists and treaps failed\n");
    (right, failed) = (right + trees, failed + trees_failed);
    table += &format!(
        "{failed} of {right} right ones failed; {passed} of {wrong} of the next class passed, up to 5% noise\n"
    );
    std::io::stdout().write_all(table.as_bytes()).unwrap();
    assert!(failed * 10_000 < right && passed * 100 <= wrong);
}
