//! What is linked into every submission: the counted elements, the meters and the request loop.
//!
//! It is never instrumented, so its own work is not counted as the student's. The student's crate
//! knows it by a digest of the student's own source, and so cannot name anything here.

mod calls;
mod clock;
#[allow(unsafe_code)]
mod heap;
#[allow(unsafe_code)]
mod hooks;
#[allow(unsafe_code)]
#[cfg_attr(target_os = "linux", path = "native.rs")]
#[cfg_attr(not(target_os = "linux"), path = "wasm/mod.rs")]
mod host;
mod key;
mod memory;
mod meters;
mod number;
#[allow(unsafe_code)]
mod precompiled;
mod printing;
mod protocol;
mod serve;
#[allow(unsafe_code)]
mod sites;
mod supplied;
mod wire;

pub use calls::{begin_calls, between_calls, end_calls, enter, leave};
pub use host::Channel;
pub use key::Key;
pub use meters::step;
pub use number::Number;
pub use serve::{misread, serve, start, stop};
pub use sites::{at, back, closure, function, uncounted};
pub use supplied::{describe_call, supplied};
pub use wire::{Io, Shelf, Wire};
