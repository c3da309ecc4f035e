//! What must hold of the judge for any counts of a kind, and not only on average.

use proptest::prelude::*;

use super::{class, judge, row};
use crate::course::bound::Class;
use crate::judge::growth::Finding;
use crate::testing::seeded;

/// By rising growth, each at least a power of n above the one two places before it.
const CLASSES: [&str; 6] = ["log n", "n^0.5", "n", "n log n", "n^1.5", "n^2"];

/// The finding on exact counts: a site for each term, with its weight.
fn finding(bound: &str, terms: &[(Class, f64)]) -> Finding {
    judge(class(bound), 0, |n| {
        let sites = Vec::from_iter(terms.iter().map(|(class, weight)| weight * class.ln_at(n).exp()));
        Some(row(n, n, &sites, 0))
    })
}

/// Up to four terms, none above the class at `most`.
fn terms_up_to(most: usize) -> impl Strategy<Value = Vec<(Class, f64)>> {
    prop::collection::vec(((0..=most).prop_map(|index| class(CLASSES[index])), 20.0..400.0), 1..5)
}

fn bound_and_terms(bounds: std::ops::Range<usize>) -> impl Strategy<Value = (usize, Vec<(Class, f64)>)> {
    bounds.prop_flat_map(|bound| (Just(bound), terms_up_to(bound)))
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn a_sum_of_terms_within_the_bound_passes((bound, terms) in bound_and_terms(0..CLASSES.len())) {
        prop_assert_eq!(finding(CLASSES[bound], &terms).fault(), None);
    }

    #[test]
    fn a_steeper_term_fails_beside_any_others_and_is_the_one_named(
        (bound, mut terms) in bound_and_terms(0..CLASSES.len() - 2),
        weight in 20.0..400.0,
        place: prop::sample::Index,
    ) {
        let place = place.index(terms.len() + 1);
        terms.insert(place, (class(CLASSES[bound + 2]), weight));
        let site = finding(CLASSES[bound], &terms).fault().and_then(|term| term.site);
        prop_assert_eq!(site.map(|site| site.0), Some(place + 1));
    }

    #[test]
    fn a_constant_factor_changes_no_verdict(bound in 0..CLASSES.len(), actual in 0..CLASSES.len(), weight in 20.0..2000.0) {
        let fails = finding(CLASSES[bound], &[(class(CLASSES[actual]), weight)]).fault().is_some();
        prop_assert_eq!(fails, actual > bound);
    }
}
