//! The spec of a data structure. Its sequences of calls are ordinary cases, and its workloads are
//! ordinary families, so that functions and structures are graded and judged alike.

mod cost;
mod drawing;
mod exercise;
mod methods;
mod objects;
mod rules;
mod script;
pub(super) mod sequences;
#[cfg(test)]
mod tests;
pub(super) mod workloads;

pub use cost::{Focus, Methods};
pub use drawing::{Caller, Plan};
pub use objects::{Call, OBJECTS, Sequence};
pub use rules::Rules;
