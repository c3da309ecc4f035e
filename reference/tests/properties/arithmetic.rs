use std::iter::repeat_n;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use reference::factorial::factorial;
use reference::fibonacci::fibonacci;
use reference::karatsuba::karatsuba;
use reference::power::power;
use reference::recurrence::recurrence;

use crate::counting::{ascending, Counted, PRIME};
use crate::seeded;

const BASES: &[u32] = &[2, 3, 10, 256, 65_536, 999_999_937, 1_000_000_000];

/// Sums whole columns first, and carries only at the end.
fn naive_product(a: &[u32], b: &[u32], base: u32) -> Vec<u32> {
    let mut columns = vec![0_u128; a.len() + b.len()];
    for (i, &x) in a.iter().enumerate() {
        for (j, &y) in b.iter().enumerate() {
            columns[i + j] += u128::from(x) * u128::from(y);
        }
    }
    let mut digits = Vec::new();
    let mut carry = 0;
    for column in columns {
        carry += column;
        digits.push((carry % u128::from(base)) as u32);
        carry /= u128::from(base);
    }
    while digits.last() == Some(&0) {
        digits.pop();
    }
    digits
}

/// Runs of zeros and of the largest digit make carries and borrows travel far.
fn number(base: u32) -> impl Strategy<Value = Vec<u32>> {
    let run = (prop_oneof![Just(0), Just(base - 1), 0..base], 1..40_usize);
    let runs =
        vec(run, 0..12).prop_map(|runs| runs.into_iter().flat_map(|(digit, len)| repeat_n(digit, len)).collect());
    prop_oneof![vec(0..base, 0..200), runs]
}

fn two_numbers() -> impl Strategy<Value = (Vec<u32>, Vec<u32>, u32)> {
    prop_oneof![select(BASES), 2..=1_000_000_000_u32].prop_flat_map(|base| (number(base), number(base), Just(base)))
}

/// The recurrence unrolled: level k of its tree has 3^k nodes of size n >> k.
fn sum_of_levels(n: u64) -> u128 {
    let depth = n.ilog2();
    let level = |k| 3_u128.pow(k) * 5 * u128::from(n >> k);
    (0..depth).map(level).sum::<u128>() + 3_u128.pow(depth)
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn karatsuba_matches_long_multiplication((a, b, base) in two_numbers()) {
        prop_assert_eq!(karatsuba(&a, &b, base), naive_product(&a, &b, base));
    }

    #[test]
    fn power_matches_repeated_multiplication(x in any::<i32>(), n in 0..300_usize) {
        let x = Counted::from(x);
        prop_assert_eq!(power(x, n as u64), repeat_n(x, n).product());
    }

    #[test]
    fn power_obeys_fermat_on_huge_exponents(x in 1..1000, n in any::<u64>()) {
        let x = Counted::from(x);
        prop_assert_eq!(power(x, n), power(x, n % (PRIME as u64 - 1)));
    }

    #[test]
    fn factorial_matches_the_product(n in 0..300_u32) {
        let product = ascending(n.into()).into_iter().product();
        prop_assert_eq!(factorial::<Counted>(n), product);
    }

    #[test]
    fn recurrence_matches_its_tree(n in prop_oneof![1..100_u64, 1..=u64::MAX]) {
        prop_assert_eq!(recurrence(n), sum_of_levels(n));
    }
}

#[test]
fn karatsuba_carries_full_digits_around_each_split() {
    let lengths = [0, 1, 32, 33, 34, 64, 65, 66, 67, 129];
    for &base in BASES {
        for m in lengths {
            for n in lengths {
                let (a, b) = (vec![base - 1; m], vec![base - 1; n]);
                let expected = naive_product(&a, &b, base);
                assert_eq!(karatsuba(&a, &b, base), expected, "{m} by {n} in base {base}");
            }
        }
    }
}

#[test]
fn fibonacci_matches_the_plain_recursion() {
    fn naive(n: u32) -> i64 {
        match n {
            0 | 1 => 1,
            _ => naive(n - 1) + naive(n - 2),
        }
    }
    for n in 0..20 {
        assert_eq!(fibonacci::<i64>(n), naive(n));
    }
}

#[test]
fn known_values() {
    assert_eq!(power(0_i64, 0), 1);
    assert_eq!(fibonacci::<i64>(30), 1_346_269);
    assert_eq!(recurrence(1000), 352_718);
    for k in 0..64 {
        assert_eq!(recurrence(1 << k), 11 * 3_u128.pow(k) - 10 * 2_u128.pow(k));
    }
}

#[test]
fn results_that_fit_do_not_overflow_on_the_way() {
    assert_eq!(power(2_i64, 62), 1 << 62);
    assert_eq!(power(-1_i64, u64::MAX), -1);
    assert_eq!(factorial::<i64>(20), 2_432_902_008_176_640_000);
    assert_eq!(fibonacci::<i64>(91), 7_540_113_804_746_346_429);
    assert_eq!(recurrence(u64::MAX), sum_of_levels(u64::MAX));
}
