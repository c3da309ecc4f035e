use proptest::collection::vec;
use proptest::prelude::*;
use reference::binary_search::binary_search;
use reference::checkers::any_matching_index;
use reference::insertion_sort::insertion_sort;
use reference::merge_sort::merge_sort;
use reference::nb_occ::nb_occ;

use crate::seeded;

/// Few distinct values, so that there are many repeats.
fn items() -> impl Strategy<Value = Vec<i64>> {
    vec(0..10_i64, 0..40)
}

fn sorted_items() -> impl Strategy<Value = Vec<i64>> {
    items().prop_map(|mut items| {
        items.sort();
        items
    })
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn nb_occ_matches_a_scan(sorted in sorted_items(), value in -1..=10_i64) {
        let occurrences = sorted.iter().filter(|&&item| item == value).count();
        prop_assert_eq!(nb_occ(&sorted, &value), occurrences);
    }

    #[test]
    fn binary_search_matches_a_scan(sorted in sorted_items(), value in -1..=10_i64) {
        let found = binary_search(&sorted, &value).map(|index| sorted[index]);
        prop_assert_eq!(found, sorted.contains(&value).then_some(value));
    }

    #[test]
    fn insertion_sort_matches_std(mut items in items()) {
        let mut expected = items.clone();
        expected.sort();
        insertion_sort(&mut items);
        prop_assert_eq!(items, expected);
    }

    #[test]
    fn merge_sort_matches_the_stable_sort_of_std(items in items()) {
        // References compare by value, but their addresses tell them apart.
        let mut expected: Vec<&i64> = items.iter().collect();
        let answer = merge_sort(&expected);
        expected.sort();
        prop_assert_eq!(&answer, &expected);
        prop_assert!(answer.into_iter().zip(expected).all(|(a, b)| std::ptr::eq(a, b)));
    }
}

#[test]
fn the_checker_accepts_exactly_the_matching_indices() {
    let sorted = [1, 3, 3, 5];
    let accepted = |value, expected| -> Vec<_> {
        (0..6)
            .map(Some)
            .chain([Some(usize::MAX), None])
            .filter(|answer| any_matching_index(&sorted, &value, &expected, answer))
            .collect()
    };
    assert_eq!(accepted(3, Some(1)), [Some(1), Some(2)]);
    assert_eq!(accepted(4, None), [None]);
}
