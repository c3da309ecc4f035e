//! What is linked into every submission: the counted elements, the meters and the request loop.
//!
//! It is never instrumented, so its own work is not counted as the student's. The student's crate
//! is compiled without it, and so cannot name anything here.

#[allow(unsafe_code)]
mod backtrace;
#[allow(unsafe_code)]
mod hooks;
mod key;
mod meters;
mod number;
mod printing;
mod protocol;
mod serve;
mod wire;

pub use key::Key;
pub use number::Number;
pub use printing::mention;
pub use serve::{serve, start, stop};
pub use wire::{Io, Wire};
