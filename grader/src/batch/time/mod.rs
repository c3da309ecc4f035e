//! Times and delays as platforms and teachers write them, in English or French.
//!
//! jiff reads only formats that are known beforehand, and no French. It does all the arithmetic.

mod delay;
#[cfg(test)]
mod properties;
mod written;

pub use self::delay::{DAY, Delay};
pub use self::written::{Unreadable, WrittenTime};
