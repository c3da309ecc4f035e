//! From a linked module to machine code. Cranelift is a compiler too, so it runs in a process of its
//! own, under the limits that rustc has.

use std::fs::{self, File};
use std::path::Path;
use std::process::{ExitCode, Stdio};
use std::time::Duration;
use std::{env, io};

use super::{rewrite, settings};
use crate::engine::{Finished, LIBRARY_FILE, LINKED_FILE};
use crate::error::{Error, Result};
use crate::sys::confine::{Ended, Jail};
use crate::sys::text::clip;

/// The first argument of a process that is to translate the module in its folder.
pub const ROLE: &str = "__translate";

const LOG_FILE: &str = "translate.log";
/// The exit code for a module that is past a limit of Wasmtime's, such as on the size of a function.
const REFUSED: u8 = 4;

pub fn in_child(folder: &Path, mut jail: Jail, patience: Duration) -> Result<Finished> {
    let mut run = || {
        let log = File::create(folder.join(LOG_FILE))?;
        // Unlike the program's path, the first still works after an upgrade has replaced the file.
        let own = if cfg!(target_os = "linux") { "/proc/self/exe".into() } else { env::current_exe()? };
        jail.readable.push(own.clone());
        let ended = jail.run(&own, folder, None, patience, |command| {
            command.arg(ROLE).stdin(Stdio::null()).stdout(Stdio::null()).stderr(log);
        })?;
        ended.ok_or_else(|| io::Error::other("it did not finish"))
    };
    let fault = |cause: String| {
        Error::fault(
            format!("a module could not be turned into machine code: {}", clip(cause.trim(), 600)),
            "check free space and memory, and run `grader doctor`",
        )
    };
    let Ended::ByItself(status) = run().map_err(|cause| fault(cause.to_string()))? else { return Ok(Finished::BlewUp) };
    let log = fs::read_to_string(folder.join(LOG_FILE)).unwrap_or_default();
    let is_out_of_room = ["memory allocation of", "overflowed its stack"].iter().any(|sign| log.contains(sign));
    match status.code() {
        Some(0) => Ok(Finished::Done),
        code if code == Some(REFUSED.into()) || is_out_of_room => Ok(Finished::BlewUp),
        _ => Err(fault(format!("{status}\n{log}"))),
    }
}

/// The child's side.
pub fn serve() -> wasmtime::Result<ExitCode> {
    let (linked, engine) = (fs::read(LINKED_FILE)?, settings::for_translating()?);
    let Ok(code) = rewrite::metered(&linked).and_then(|module| engine.precompile_module(&module)) else {
        return Ok(REFUSED.into());
    };
    fs::write(LIBRARY_FILE, code)?;
    Ok(ExitCode::SUCCESS)
}
