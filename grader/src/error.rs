//! The tool's own failures. A student's failure is a value in the report, never an `Error`.

use std::fmt::Display;
use std::path::Path;
use std::process::ExitCode;

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// The documented exit codes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    Success = 0,
    NotPassed = 1,
    BadInput = 2,
    Fault = 3,
}

impl From<Exit> for ExitCode {
    fn from(exit: Exit) -> Self {
        Self::from(exit as u8)
    }
}

#[derive(Clone, Debug, thiserror::Error)]
pub enum Error {
    /// A bad call, spec or input file.
    #[error("{cause}\n  next: {next}")]
    Input { cause: String, next: String },
    /// The grader, its toolchain or the machine failed.
    #[error("{cause}\n  next: {next}")]
    Fault { cause: String, next: String },
}

impl Error {
    pub fn input(cause: impl Display, next: impl Display) -> Self {
        Self::Input { cause: cause.to_string(), next: next.to_string() }
    }

    /// Bad input that lies in one file.
    pub fn in_file(path: &Path, cause: impl Display, next: impl Display) -> Self {
        Self::input(format!("{}: {cause}", dunce::simplified(path).display()), next)
    }

    pub fn fault(cause: impl Display, next: impl Display) -> Self {
        Self::Fault { cause: cause.to_string(), next: next.to_string() }
    }

    /// A fault that no user can mend.
    pub fn bug(cause: impl Display) -> Self {
        Self::fault(cause, "run again; if it persists, report it with the output of `grader doctor`")
    }

    pub fn reading(path: &Path, cause: impl Display) -> Self {
        Self::in_file(path, format!("cannot read it: {cause}"), "check the path and its permissions")
    }

    pub fn writing(path: &Path, cause: impl Display) -> Self {
        Self::fault(
            format!("{}: cannot write it: {cause}", dunce::simplified(path).display()),
            "check the folder's permissions and free space, then run the same command again",
        )
    }

    pub fn exit(&self) -> Exit {
        match self {
            Self::Input { .. } => Exit::BadInput,
            Self::Fault { .. } => Exit::Fault,
        }
    }
}
