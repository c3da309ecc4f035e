use std::iter::repeat_n;

use proptest::collection::vec;
use proptest::prelude::*;
use reference::horner::horner;
use reference::karatsuba_poly::{karatsuba_poly, with_cutoff};
use reference::poly_add::poly_add;
use reference::poly_mul::poly_mul;
use reference::poly_shift::poly_shift;
use reference::poly_split::poly_split;

use crate::counting::Counted;
use crate::seeded;

fn polynomial(max_len: usize) -> impl Strategy<Value = Vec<i64>> {
    vec(-99..=99_i64, 0..=max_len)
}

fn coefficient(p: &[i64], degree: usize) -> i64 {
    p.get(degree).copied().unwrap_or(0)
}

fn trimmed(mut p: Vec<i64>) -> Vec<i64> {
    while p.last() == Some(&0) {
        p.pop();
    }
    p
}

fn convolution(p: &[i64], q: &[i64]) -> Vec<i64> {
    let term = |k| (0..=k).map(|i| coefficient(p, i) * coefficient(q, k - i)).sum();
    trimmed((0..p.len() + q.len()).map(term).collect())
}

/// Evaluates `p` with each power of `x` computed afresh.
pub fn naive_value(p: &[Counted], x: Counted) -> Counted {
    let term = |(degree, &c)| repeat_n(x, degree).fold(c, |term, x| term * x);
    p.iter().enumerate().map(term).sum()
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn horner_matches_the_sum_of_terms(p in vec(any::<i32>(), 0..30), x in any::<i32>()) {
        let p: Vec<Counted> = p.into_iter().map(Counted::from).collect();
        prop_assert_eq!(horner(&p, x.into()), naive_value(&p, x.into()));
    }

    #[test]
    fn poly_add_adds_each_degree(p in polynomial(12), q in polynomial(12)) {
        let sum = (0..12).map(|i| coefficient(&p, i) + coefficient(&q, i)).collect();
        prop_assert_eq!(trimmed(poly_add(&p, &q)), trimmed(sum));
    }

    #[test]
    fn poly_mul_is_the_convolution(p in polynomial(12), q in polynomial(12)) {
        prop_assert_eq!(trimmed(poly_mul(&p, &q)), convolution(&p, &q));
    }

    #[test]
    fn karatsuba_poly_is_the_convolution(p in polynomial(150), q in polynomial(150)) {
        prop_assert_eq!(trimmed(karatsuba_poly(&p, &q)), convolution(&p, &q));
    }

    #[test]
    fn poly_shift_multiplies_by_a_monomial(p in polynomial(12), k in 0..12_usize) {
        let monomial: Vec<i64> = repeat_n(0, k).chain([1]).collect();
        prop_assert_eq!(trimmed(poly_shift(&p, k)), convolution(&p, &monomial));
    }

    #[test]
    fn poly_split_can_be_undone(p in polynomial(12), k in 0..16_usize) {
        let (high, low) = poly_split(&p, k);
        prop_assert!(low.len() <= k);
        prop_assert_eq!(trimmed(poly_add(&poly_shift(&high, k), &low)), trimmed(p));
    }
}

#[test]
fn karatsuba_poly_splits_every_pair_of_small_lengths() {
    for m in 0..20 {
        for n in 0..20 {
            let p: Vec<i64> = (0..m).map(|i| i * i - 7).collect();
            let q: Vec<i64> = (0..n).map(|i| 11 - 3 * i).collect();
            for cutoff in 0..4 {
                let product = trimmed(with_cutoff(&p, &q, cutoff));
                assert_eq!(product, convolution(&p, &q), "{m} by {n}, cutoff {cutoff}");
            }
        }
    }
}
