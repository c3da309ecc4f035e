//! Counts worked out from recurrences, for every cutoff that a student could choose.

use std::collections::HashMap;

use super::{class, judge, row};

/// Products at the leaves, items handled outside them, and the levels of recursion.
type Cost = (f64, f64, u64);

/// Measures at `size - offset`.
fn passes(bound: &str, cutoff: u64, offset: u64, mut cost: impl FnMut(u64) -> Cost) -> bool {
    let sample = |size: u64| {
        let n = size.checked_sub(offset).filter(|n| *n >= 2)?;
        let (products, other, depth) = cost(n);
        Some(row(size, n, &[5.0 * products, 8.0 * other], depth))
    };
    judge(class(bound), cutoff, sample).fault().is_none()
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
        _ if n <= cutoff || levels == 0 => (area * n as f64, 0.0, 1),
        Odd::PadToPowerOfTwo if !n.is_power_of_two() => again(n.next_power_of_two(), levels),
        Odd::PadToEven if n % 2 == 1 => again(n + 1, levels),
        Odd::Peel if n % 2 == 1 => {
            let (products, other, depth) = again(n - 1, levels);
            (products + 3.0 * area, other + area, depth)
        }
        Odd::GiveUp if n % 2 == 1 => again(n, 0),
        _ => {
            let (products, other, depth) = again(n / 2, levels - 1);
            (calls * products, calls * other + 8.0 * area, depth + 1)
        }
    }
}

fn strassen_passes(cost: impl Fn(u64) -> Cost) -> bool {
    [0, 3].into_iter().all(|offset| passes("n^log2(7)", 128, offset, &cost))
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
        let reversed = |n| matrices(n, 7.0, if n > threshold { n } else { 1 }, 99, Odd::PadToEven);
        assert!(!strassen_passes(reversed), "{threshold}");
    }
}

/// `carry` is the extra digit of the sums in the middle product.
fn digits(n: u64, middles: f64, cutoff: u64, carry: u64, known: &mut HashMap<u64, Cost>) -> Cost {
    if n <= cutoff {
        return ((n * n) as f64, 10.0 + n as f64, 1);
    }
    if let Some(&cost) = known.get(&n) {
        return cost;
    }
    let [low, high, middle] =
        [n.div_ceil(2), n / 2, n.div_ceil(2) + carry].map(|n| digits(n, middles, cutoff, carry, known));
    let other = low.1 + high.1 + middles * middle.1 + 60.0 + 8.0 * n as f64;
    *known.entry(n).or_insert((low.0 + high.0 + middles * middle.0, other, middle.2 + 1))
}

#[test]
fn karatsuba_passes_and_four_products_fail_at_every_cutoff() {
    for (cutoff, carry) in (1..=256).map(|cutoff| (cutoff, 0)).chain((3..=256).map(|cutoff| (cutoff, 1))) {
        for (offset, middles) in [(0, 1.0), (0, 2.0), (3, 1.0), (3, 2.0)] {
            let mut known = HashMap::new();
            let verdict = passes("n^log2(3)", 256, offset, |n| digits(n, middles, cutoff, carry, &mut known));
            assert_eq!(verdict, middles == 1.0, "cutoff {cutoff}, carry {carry}, offset {offset}");
        }
    }
}

/// It is under the bound, but its staircase has another period than the sizes.
#[test]
fn five_products_of_thirds_pass_at_every_cutoff() {
    fn thirds(n: u64, cutoff: u64) -> Cost {
        let (products, other, depth) =
            if n <= cutoff { return ((n * n) as f64, 0.0, 1) } else { thirds(n.div_ceil(3), cutoff) };
        (5.0 * products, 5.0 * other + 12.0 * n as f64, depth + 1)
    }
    for cutoff in 3..=256 {
        assert!(passes("n^log2(3)", 256, 0, |n| thirds(n, cutoff)), "{cutoff}");
    }
}
