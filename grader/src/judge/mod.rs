//! Pure functions over answers and counts. Nothing here runs code or reads a clock.

pub mod cause;
pub mod climb;
pub mod compare;
pub mod display;
pub mod ending;
pub mod growth;
pub mod pattern;
pub mod shrink;
#[cfg(test)]
mod simulations;
