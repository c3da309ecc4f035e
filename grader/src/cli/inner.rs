//! The roles in which the grader starts itself: the compiler's jailer, and those of the engines.

use std::ffi::OsString;
use std::process::ExitCode;

use crate::engine;
use crate::sys::terminal;

/// The exit code of a process that could not take up its role.
const CANNOT_START: u8 = 125;

/// `None` if this process has no such role.
pub fn run() -> Option<ExitCode> {
    let arguments: Vec<OsString> = std::env::args_os().skip(1).collect();
    let outcome = match arguments.split_first()? {
        #[cfg(target_os = "linux")]
        (role, rest) if role == crate::sys::confine::EXEC => Err(become_confined(rest)),
        (role, rest) => engine::serve(role, rest)?,
    };
    Some(outcome.unwrap_or_else(|error| {
        terminal::note(&error.to_string());
        CANNOT_START.into()
    }))
}

/// Returns only on failure.
#[cfg(target_os = "linux")]
fn become_confined(arguments: &[OsString]) -> std::io::Error {
    use std::os::unix::process::CommandExt;

    let [jail, program, rest @ ..] = arguments else { return std::io::Error::other("wrong arguments") };
    match crate::sys::confine::Jail::enter(jail) {
        Ok(_) => std::process::Command::new(program).args(rest).exec(),
        Err(error) => error,
    }
}
