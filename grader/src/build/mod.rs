//! From sources to an instrumented library, by confined calls of rustc. Start at [`Plan::build`].

mod diagnostics;
mod edits;
mod explain;
mod forbidden;
mod harness;
mod library;
mod link;
mod markers;
mod outline;
mod outside;
mod plan;
mod recipe;
mod runtime;
mod rustc;
mod student;
pub mod suite;
mod target;
mod tokens;
mod toolchain;
mod trimming;
pub mod width;

pub use explain::{Refusal, find_function, find_method};
pub use library::Library;
pub use plan::{Built, Plan, library};
pub use runtime::Runtime;
pub use rustc::Rustc;
pub use target::Target;
pub use toolchain::Toolchain;
pub use trimming::{remarks, ring_file};
