//! Pure functions over answers and counts. Nothing here runs code or reads a clock.

pub mod assertion;
pub mod compare;
pub mod display;
pub mod ending;
pub mod explain;
pub mod growth;
pub mod pattern;
pub mod rearrange;
pub mod schedule;
pub mod shrink;
