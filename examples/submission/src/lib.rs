//! A submission halfway through the core exercises, to show each kind of report.

pub mod horner;
pub mod karatsuba;
pub mod karatsuba_poly;
pub mod nb_occ;
pub mod power;
pub mod ring;
pub mod strassen;
