//! What the pipeline needs from the machine. Nothing here knows about grading.

pub mod cache;
pub mod confine;
pub mod digest;
pub mod env;
pub mod files;
pub mod interrupt;
pub mod names;
pub mod os;
pub mod parallel;
pub mod paths;
pub mod process;
pub mod rust;
pub mod scratch;
pub mod staging;
pub mod terminal;
pub mod text;
#[cfg(any(feature = "wasm", not(target_os = "linux")))]
#[allow(unsafe_code)]
pub mod thread_time;
