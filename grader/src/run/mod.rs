//! Running a built library in a confined worker process.

#[allow(unsafe_code)]
pub mod child;
pub mod lines;
pub mod wire;
mod worker;

use std::ops::Index;

pub use worker::Worker;

use crate::course::Meter;
use crate::report::Location;

/// How to run one call.
#[derive(Clone, Copy)]
pub struct Allowance {
    pub fuel: u64,
    /// Keep what is printed, within the output limit. Otherwise prints are skipped.
    pub prints: bool,
}

#[derive(Clone)]
pub struct Run {
    pub ending: Ending,
    pub counts: Counts,
    /// How often an element was turned into text.
    pub formats: u64,
    /// The most stack that was seen in use, in bytes.
    pub depth: u64,
}

impl Run {
    /// Its steps. A run that died sent none, and is charged as much as it takes to fill a stack.
    pub fn cost(&self) -> u64 {
        Some(self.counts[Meter::Steps]).filter(|steps| *steps > 0).unwrap_or(30_000_000)
    }
}

#[derive(Clone)]
pub enum Ending {
    Answered(Vec<u8>),
    Panicked(Panic),
    Exhausted(Resource),
    Exited(i32),
    Signalled(i32),
}

#[derive(Clone)]
pub struct Panic {
    pub message: String,
    /// It may lie in std.
    pub location: Location,
    /// Offsets into the library, innermost first.
    pub frames: Vec<u64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Resource {
    Fuel,
    Memory,
    Stack,
    Output,
    ProcessorTime,
    /// It slept, or waited for what cannot come.
    Patience,
}

/// A count for each meter, in the order of [`Meter::ALL`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counts(pub [u64; Meter::ALL.len()]);

impl Index<Meter> for Counts {
    type Output = u64;

    fn index(&self, meter: Meter) -> &u64 {
        &self.0[meter as usize]
    }
}
