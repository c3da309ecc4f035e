//! The two roles in which the grader starts itself: the compiler's jailer, and a worker.

use std::ffi::OsString;
use std::io;
use std::os::unix::process::CommandExt;
use std::process::{Command, ExitCode};

use crate::engine::native::child;
use crate::sys::confine::{self, Jail};
use crate::sys::terminal;

/// `None` if this process has neither role. In a role, it returns only on failure.
pub fn run() -> Option<ExitCode> {
    let arguments: Vec<OsString> = std::env::args_os().skip(1).collect();
    let error = match arguments.split_first()? {
        (role, [jail, program, rest @ ..]) if role == confine::EXEC => match Jail::enter(jail) {
            Ok(_) => Command::new(program).args(rest).exec(),
            Err(error) => error,
        },
        (role, rest) if role == child::ROLE => child::serve(rest),
        (role, _) if role == confine::EXEC => io::Error::other("wrong arguments"),
        _ => return None,
    };
    terminal::note(&error.to_string());
    Some(ExitCode::from(confine::CANNOT_CONFINE))
}
