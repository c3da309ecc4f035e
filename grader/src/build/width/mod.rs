//! Finding out whether a failure on the wasm engine comes of `usize` having 32 bits there.

mod probes;

use std::path::Path;

pub use probes::{FINDING, probed};

use super::diagnostics::CompileError;
use super::rustc::{Compiled, Reach, Rustc};
use crate::engine::Engine;
use crate::error::Result;

pub const NARROW: &str = "`usize` and `isize` have 32 bits on the wasm engine";
pub const REMEDY: &str = "use `u64` or `i64` for numbers that are not lengths or indices";
/// What the errors are called from here on, once they are known to have no other cause.
pub(super) const CODE: &str = "narrow_usize";

const OVERFLOWS: [&str; 3] = ["overflowing_literals", "arithmetic_overflow", "E0080"];

/// Marks `errors` if the same call succeeds for this machine, where `usize` has 64 bits.
pub(super) fn mark(rustc: &Rustc, folder: &Path, flags: &[String], errors: &mut [CompileError]) -> Result<()> {
    let is_suspect =
        rustc.toolchain.engine == Engine::Wasm && errors.iter().all(|error| OVERFLOWS.contains(&error.code.as_str()));
    if is_suspect && matches!(rustc.run(folder, flags, &Reach { for_host: true, ..Reach::default() })?, Compiled::Done)
    {
        errors.iter_mut().for_each(|error| error.code = CODE.to_owned());
    }
    Ok(())
}
