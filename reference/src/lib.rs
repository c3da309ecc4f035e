pub mod checkers;
pub mod horner;
pub mod karatsuba;
pub mod karatsuba_poly;
pub mod nb_occ;
pub mod power;
pub mod ring;
pub mod strassen;
