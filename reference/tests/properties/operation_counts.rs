use reference::binary_search::binary_search;
use reference::determinant::determinant;
use reference::horner::horner;
use reference::insertion_sort::insertion_sort;
use reference::matrix_mul::matrix_mul;
use reference::merge_sort::merge_sort;
use reference::nb_occ::nb_occ;
use reference::poly_mul::poly_mul;
use reference::power::power;
use reference::{karatsuba_poly, strassen};

use crate::counting::{ascending, count, Counted};
use crate::polynomials::naive_value;

/// A Vandermonde matrix, in which elimination meets no zero pivot.
fn square(n: u64) -> Vec<Vec<Counted>> {
    let powers = |x| (0..n).map(|k| power(x, k)).collect();
    ascending(n).into_iter().map(powers).collect()
}

#[test]
fn strassen_makes_seven_products_and_eighteen_sums_a_level() {
    for k in 0..=4 {
        let m = square(1 << k);
        let counts = count(|| strassen::with_cutoff(&m, &m, 1));
        assert_eq!(counts.multiplications, 7_u64.pow(k));
        assert_eq!(counts.additions, 6 * (7_u64.pow(k) - 4_u64.pow(k)));
    }
}

#[test]
fn karatsuba_makes_three_products_a_level() {
    for k in 0..=7 {
        let p = ascending(1 << k);
        let counts = count(|| karatsuba_poly::with_cutoff(&p, &p, 1));
        assert_eq!(counts.multiplications, 3_u64.pow(k));
    }
}

#[test]
fn the_default_cutoffs_are_32() {
    let (p, m) = (ascending(64), square(64));
    let karatsuba = count(|| karatsuba_poly::karatsuba_poly(&p, &p));
    assert_eq!(karatsuba.multiplications, 3 * 32 * 32);
    let strassen = count(|| strassen::strassen(&m, &m));
    assert_eq!(strassen.multiplications, 7 * 32 * 32 * 32);
}

#[test]
fn schoolbook_products_visit_every_pair() {
    for n in 0..10 {
        let (p, m) = (ascending(n), square(n));
        let counts = count(|| poly_mul(&p, &p));
        assert_eq!((counts.multiplications, counts.additions), (n * n, n * n));
        assert_eq!(count(|| matrix_mul(&m, &m)).multiplications, n * n * n);
    }
}

#[test]
fn horner_is_linear_where_fresh_powers_are_quadratic() {
    let x = Counted::from(3);
    for degree in 0..20 {
        let p = ascending(degree + 1);
        let counts = count(|| horner(&p, x));
        assert_eq!((counts.multiplications, counts.additions), (degree, degree));
        let naive = count(|| naive_value(&p, x));
        assert_eq!(naive.multiplications, degree * (degree + 1) / 2);
    }
}

#[test]
fn power_takes_one_or_two_multiplications_a_bit() {
    let x = Counted::from(3);
    assert_eq!(count(|| power(x, 16)).multiplications, 4);
    let naive = count(|| (1..16).fold(x, |product, _| product * x));
    assert_eq!(naive.multiplications, 15);
    assert_eq!(count(|| power(x, u64::MAX)).multiplications, 2 * 63);
}

#[test]
fn searches_are_logarithmic() {
    for sorted in [ascending(1024), vec![Counted::from(1); 1024]] {
        for value in [0, 1, 500, 1024, 1025].map(Counted::from) {
            assert!(count(|| binary_search(&sorted, &value)).comparisons <= 11);
            assert!(count(|| nb_occ(&sorted, &value)).comparisons <= 2 * 11);
        }
    }
}

#[test]
fn insertion_sort_is_linear_on_sorted_input() {
    for mut sorted in [ascending(100), vec![Counted::from(1); 100]] {
        assert_eq!(count(|| insertion_sort(&mut sorted)).comparisons, 99);
    }
}

#[test]
fn merge_sort_stays_within_n_log_n() {
    let shuffled: Vec<_> = (0..1024).map(|i| Counted::from(i * 389 % 1024)).collect();
    assert!(count(|| merge_sort(&shuffled)).comparisons <= 1024 * 10);
}

#[test]
fn determinant_is_cubic() {
    let m = square(30);
    assert!(count(|| determinant(&m)).multiplications <= 30 * 30 * 30 / 2);
}
