//! Exercises on divide and conquer and arithmetic complexity.
//!
//! Exercise `ID` is the function `ID` in `src/ID.rs`.

pub mod binary_search;
pub mod determinant;
pub mod factorial;
pub mod fibonacci;
pub mod horner;
pub mod insertion_sort;
pub mod karatsuba;
pub mod karatsuba_poly;
pub mod matrix_add;
pub mod matrix_mul;
pub mod merge_sort;
pub mod nb_occ;
pub mod poly_add;
pub mod poly_mul;
pub mod poly_shift;
pub mod poly_split;
pub mod power;
pub mod recurrence;
pub mod ring;
pub mod strassen;
