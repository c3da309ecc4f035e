use proptest::collection::vec;
use proptest::prelude::*;
use reference::determinant::determinant;
use reference::matrix_add::matrix_add;
use reference::matrix_mul::matrix_mul;
use reference::strassen::{strassen, with_cutoff};

use crate::counting::Counted;
use crate::seeded;

type Matrix = Vec<Vec<i32>>;

fn pair(rows: usize, columns: usize) -> impl Strategy<Value = (Matrix, Matrix)> {
    let matrix = vec(vec(-99..=99, columns), rows);
    (matrix.clone(), matrix)
}

fn square_pair(size: impl Strategy<Value = usize>) -> impl Strategy<Value = (Matrix, Matrix)> {
    size.prop_flat_map(|n| pair(n, n))
}

/// Half the entries are zero, so zero pivots and singular matrices are common.
fn sparse_square() -> impl Strategy<Value = Matrix> {
    (0..=6_usize).prop_flat_map(|n| vec(vec(prop_oneof![Just(0), -4..=4], n), n))
}

fn tabulate(rows: usize, columns: usize, entry: impl Fn(usize, usize) -> i32) -> Matrix {
    (0..rows).map(|i| (0..columns).map(|j| entry(i, j)).collect()).collect()
}

fn naive_product(a: &Matrix, b: &Matrix) -> Matrix {
    let n = a.len();
    tabulate(n, n, |i, j| (0..n).map(|k| a[i][k] * b[k][j]).sum())
}

fn expansion_by_minors(m: &Matrix) -> i32 {
    let n = m.len();
    if n == 0 {
        return 1;
    }
    let term = |column: usize| {
        let minor = tabulate(n - 1, n - 1, |i, j| m[i + 1][j + usize::from(j >= column)]);
        (-1_i32).pow(column as u32) * m[0][column] * expansion_by_minors(&minor)
    };
    (0..n).map(term).sum()
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn matrix_add_adds_each_entry(
        (a, b) in (0..6_usize, 0..6_usize).prop_flat_map(|(rows, columns)| pair(rows, columns))
    ) {
        let sum = tabulate(a.len(), a.first().map_or(0, Vec::len), |i, j| a[i][j] + b[i][j]);
        prop_assert_eq!(matrix_add(&a, &b), sum);
    }

    #[test]
    fn matrix_mul_matches_the_definition((a, b) in square_pair(0..8_usize)) {
        prop_assert_eq!(matrix_mul(&a, &b), naive_product(&a, &b));
    }

    #[test]
    fn strassen_works_at_any_cutoff((a, b) in square_pair(0..12_usize), cutoff in 0..4_usize) {
        prop_assert_eq!(with_cutoff(&a, &b, cutoff), naive_product(&a, &b));
    }

    #[test]
    fn determinant_matches_expansion_by_minors(m in sparse_square()) {
        let exact: Vec<Vec<Counted>> =
            m.iter().map(|row| row.iter().map(|&x| x.into()).collect()).collect();
        prop_assert_eq!(determinant(&exact), expansion_by_minors(&m).into());
    }
}

proptest! {
    #![proptest_config(seeded(3))]

    #[test]
    fn strassen_works_around_each_split(
        pairs in [32, 33, 64, 65, 70].map(|n| pair(n, n))
    ) {
        for (a, b) in pairs {
            prop_assert_eq!(strassen(&a, &b), naive_product(&a, &b));
        }
    }
}
