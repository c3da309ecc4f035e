//! The judge on counts worked out from recurrences, for every cutoff that a student could choose.

use std::collections::HashMap;

use super::climb::would_pass;
use super::growth::Sample;
use crate::course::Meter;
use crate::course::bound::Bound;
use crate::course::expr::Rng;
use crate::course::spec::Ladder;
use crate::run::Counts;
use crate::sys::digest::Digest;

/// Multiplications, and items handled outside them.
type Cost = (f64, f64);

/// Climbs sizes `rung - offset`. With `generic`, the multiplications are visible as such.
fn passes(bound: &str, cutoff: u64, offset: u64, generic: bool, mut cost: impl FnMut(u64) -> Cost) -> bool {
    let class = Bound::parse(bound).unwrap().class;
    let ladder = Ladder::new(class, cutoff, Default::default()).unwrap();
    would_pass(class, cutoff, &ladder, |rung| {
        let n = rung.checked_sub(offset).filter(|n| *n >= 2)?;
        let (products, other) = cost(n);
        let (mut counts, mut reference) = (Counts::default(), Counts::default());
        counts.0[Meter::Steps as usize] = (5.0 * products + 8.0 * other) as u64;
        counts.0[Meter::Bytes as usize] = (8.0 * other) as u64;
        if generic {
            counts.0[Meter::Multiplications as usize] = products as u64;
            reference.0[Meter::Multiplications as usize] = 1;
        }
        Some(Sample { n, counts, reference, ..Sample::default() })
    })
}

#[derive(Clone, Copy, Debug)]
enum Odd {
    PadToPowerOfTwo,
    PadToEven,
    Peel,
    GiveUp,
}

fn matrices(n: u64, calls: f64, cutoff: u64, levels: u32, odd: Odd) -> Cost {
    let area = (n * n) as f64;
    let again = |n, levels| matrices(n, calls, cutoff, levels, odd);
    match odd {
        _ if n <= cutoff || levels == 0 => (area * n as f64, area),
        Odd::PadToPowerOfTwo if !n.is_power_of_two() => again(n.next_power_of_two(), levels),
        Odd::PadToEven if n % 2 == 1 => again(n + 1, levels),
        Odd::Peel if n % 2 == 1 => (again(n - 1, levels).0 + 3.0 * area, again(n - 1, levels).1 + area),
        Odd::GiveUp if n % 2 == 1 => again(n, 0),
        _ => {
            let (products, other) = again(n / 2, levels - 1);
            (calls * products, calls * other + 8.0 * area)
        }
    }
}

fn strassen_passes(cost: impl Fn(u64) -> Cost) -> bool {
    [0, 3].into_iter().all(|offset| passes("n^log2(7)", 128, offset, true, &cost))
}

#[test]
fn strassen_passes_and_eight_products_fail_at_every_cutoff() {
    for cutoff in 1..=128 {
        for odd in [Odd::PadToPowerOfTwo, Odd::PadToEven, Odd::Peel] {
            assert!(strassen_passes(|n| matrices(n, 7.0, cutoff, 99, odd)), "{cutoff} {odd:?}");
            assert!(!strassen_passes(|n| matrices(n, 8.0, cutoff, 99, odd)), "{cutoff} {odd:?}");
        }
        assert!(!strassen_passes(|n| matrices(n, 7.0, cutoff, 99, Odd::GiveUp)), "{cutoff}");
    }
}

#[test]
fn strassen_fails_when_it_stops_splitting() {
    for levels in 0..=6 {
        assert!(!strassen_passes(|n| matrices(n, 7.0, 1, levels, Odd::PadToEven)), "{levels}");
    }
    for threshold in [16, 32, 64, 128] {
        assert!(
            !strassen_passes(|n| matrices(n, 7.0, if n > threshold { n } else { 1 }, 99, Odd::PadToEven)),
            "{threshold}"
        );
    }
}

/// `carry` is the extra digit of the sums in the middle product.
fn digits(n: u64, middles: f64, cutoff: u64, carry: u64, known: &mut HashMap<u64, Cost>) -> Cost {
    if n <= cutoff {
        return ((n * n) as f64, 10.0 + n as f64);
    }
    if let Some(&cost) = known.get(&n) {
        return cost;
    }
    let [low, high, middle] =
        [n.div_ceil(2), n / 2, n.div_ceil(2) + carry].map(|n| digits(n, middles, cutoff, carry, known));
    let cost = (low.0 + high.0 + middles * middle.0, low.1 + high.1 + middles * middle.1 + 60.0 + 8.0 * n as f64);
    *known.entry(n).or_insert(cost)
}

#[test]
fn karatsuba_passes_and_four_products_fail_at_every_cutoff() {
    for (cutoff, carry) in (1..=256).map(|cutoff| (cutoff, 0)).chain((3..=256).map(|cutoff| (cutoff, 1))) {
        for (offset, generic) in [(0, true), (0, false), (3, true), (3, false)] {
            for (middles, expected) in [(1.0, true), (2.0, false)] {
                let mut known = HashMap::new();
                let verdict =
                    passes("n^log2(3)", 256, offset, generic, |n| digits(n, middles, cutoff, carry, &mut known));
                assert_eq!(verdict, expected, "cutoff {cutoff}, carry {carry}, offset {offset}, generic {generic}");
            }
        }
    }
}

#[test]
fn neighbouring_classes_are_told_apart_under_a_lower_term() {
    for generic in [true, false] {
        let judged = |bound, f: &dyn Fn(f64) -> f64| passes(bound, 0, 0, generic, |n| (f(n as f64), 0.0));
        for weight in [0.0, 1.0, 5.0, 20.0] {
            assert!(judged("n", &|n| n + 100.0 * weight));
            assert!(judged("n", &|n| (n - weight * n.log2()).max(1.0)));
            assert!(!judged("n", &|n| n * n.log2() + weight * n));
            assert!(judged("n log n", &|n| n * n.log2() + weight * n));
            assert!(judged("n log n", &|n| (n * (n.log2() - weight / 4.0)).max(n)));
            assert!(!judged("n log n", &|n| n.powf(1.5) + weight * n * n.log2()));
            assert!(judged("log n", &|n| 4.0 * n.log2() + weight));
            assert!(!judged("log n", &|n| n.sqrt() + weight));
            assert!(!judged("log n", &|n| n.log2().powi(2) + weight));
            assert!(judged("2^n", &|n| n.exp2() + weight * n));
            assert!(!judged("2^n", &|n| 3f64.powf(n) + weight * n.exp2()));
        }
    }
}

#[test]
fn noise_alone_does_not_convict_and_does_not_hide_a_logarithm() {
    let failures = |bound, noise: f64, f: fn(f64) -> f64| {
        let fails = |trial: &u32| {
            let mut rng = Rng::new(Digest::of(trial.to_le_bytes()));
            // Skewed upwards, as the cost of quickselect is.
            let mut factor =
                || 1.0 - noise * ((rng.index(1000) + 1) as f64 * (rng.index(1000) + 1) as f64 / 1e6).ln() / 2f64.sqrt();
            !passes(bound, 0, 0, true, |n| (f(n as f64) * factor(), 0.0))
        };
        (0..2000).filter(fails).count()
    };
    for noise in [0.01, 0.05, 0.5] {
        let honest = [failures("n", noise, |n| 2.0 * n), failures("n^2", noise, |n| n * n)];
        assert!(honest.iter().all(|&count| count <= 2), "{noise}: {honest:?}");
        assert_eq!(failures("n", noise, |n| n * n), 2000, "{noise}");
    }
    assert_eq!(failures("n", 0.003, |n| n * n.log2()), 2000);
}
