//! The model solutions. Students never get this crate.

pub mod random;
