//! Confining the compiler and the native worker. `docs/threat-model.md` has the reasoning.
//!
//! Linux has Landlock, seccomp and resource limits. On other systems a [`Jail`] only limits time and memory.

#[cfg(target_os = "linux")]
mod linux;
#[cfg(not(target_os = "linux"))]
mod watched;

use std::path::PathBuf;
use std::process::ExitStatus;

#[cfg(target_os = "linux")]
pub use linux::*;
use serde::{Deserialize, Serialize};

/// Which of the optional protections are in force.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Protections {
    pub landlock: bool,
    pub seccomp: bool,
}

impl Protections {
    /// Neither exists on this system.
    #[cfg(not(target_os = "linux"))]
    pub fn probe() -> Self {
        Self { landlock: false, seccomp: false }
    }

    /// A sentence for each that is not in force.
    #[cfg(target_os = "linux")]
    pub fn missing(self) -> Vec<String> {
        let sentences = [
            (self.landlock, "Landlock is not in force here, so the compiler can read any file that you can"),
            (self.seccomp, "seccomp is not in force here, so the system calls of student code are not filtered"),
        ];
        sentences.into_iter().filter(|(in_force, _)| !in_force).map(|(_, sentence)| sentence.to_owned()).collect()
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Jail {
    pub protections: Protections,
    pub readable: Vec<PathBuf>,
    pub writable: Vec<PathBuf>,
    pub memory_bytes: u64,
    pub file_bytes: u64,
    pub cpu_seconds: Option<u64>,
}

/// How a program in a [`Jail`] ended.
pub enum Ended {
    ByItself(ExitStatus),
    /// It ran out of processor time, stack, memory or room for a file.
    AtALimit,
}
