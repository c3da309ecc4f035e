//! The ways in which a call can end.

use crate::evidence::Location;

#[derive(Clone)]
pub enum Ending {
    Answered(Vec<u8>),
    Panicked(Panic),
    Exhausted(Resource),
    Exited(i32),
    Aborted,
}

#[derive(Clone)]
pub struct Panic {
    pub message: String,
    /// It may lie in std.
    pub location: Location,
    /// The call that the course's own code refused by panicking, such as `is_bad(7)`.
    pub refused_call: Option<String>,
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
    /// The input has a `usize` or an `isize` that needs more bits than the engine gives it.
    Width,
}
