//! Exercises on divide and conquer and arithmetic complexity.
//!
//! Exercise `ID` is the function `ID` in `src/ID.rs`.

pub mod horner;
pub mod karatsuba;
pub mod karatsuba_poly;
pub mod nb_occ;
pub mod power;
pub mod ring;
pub mod strassen;
