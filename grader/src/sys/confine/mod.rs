//! Confining the compiler and the worker. All that is specific to Linux is in here.
//!
//! The grader starts itself again with a [`Jail`] as an argument. The new process enters the jail,
//! and then becomes the compiler or the worker. `docs/threat-model.md` has the reasoning.

mod activity;
mod landlock;
mod seccomp;

use std::ffi::OsStr;
use std::io;
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::Command;

pub use activity::Activity;
use rustix::process::{self, Resource, Rlimit, Signal};
use serde::{Deserialize, Serialize};

/// The first argument of a process that is to become another program, confined.
pub const EXEC: &str = "__confined";
/// The exit code of a process that could not enter its jail.
pub const CANNOT_CONFINE: u8 = 125;

/// Which of the optional protections are in force.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Protections {
    pub landlock: bool,
    pub seccomp: bool,
}

impl Protections {
    /// Tries each for real, on a thread that then ends. `GRADER_DISABLE` can name some to skip.
    pub fn probe() -> Self {
        let disabled = std::env::var("GRADER_DISABLE").unwrap_or_default();
        let works = |name: &str, attempt: fn() -> io::Result<()>| {
            !disabled.split(',').any(|word| word.trim() == name)
                && std::thread::Builder::new().spawn(attempt).is_ok_and(|thread| matches!(thread.join(), Ok(Ok(()))))
        };
        Self { landlock: works("landlock", || landlock::restrict(&[], &[])), seccomp: works("seccomp", seccomp::probe) }
    }

    /// A sentence for each that is not in force.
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

impl Jail {
    /// A command that starts this program in `role`, with an empty environment.
    pub fn command(&self, role: &str) -> io::Result<Command> {
        // Unlike the program's path, this still works after an upgrade has replaced the file.
        let mut command = Command::new("/proc/self/exe");
        command.arg0("grader").arg(role).arg(serde_json::to_string(&(std::process::id(), self))?).env_clear();
        Ok(command)
    }

    /// Confines this process, by the argument that [`Jail::command`] gave it.
    pub fn enter(argument: &OsStr) -> io::Result<Protections> {
        let (parent, jail): (i32, Self) = serde_json::from_slice(argument.as_encoded_bytes())?;
        process::set_parent_process_death_signal(Some(Signal::KILL))?;
        if process::getppid().map(process::Pid::as_raw_pid) != Some(parent) {
            return Err(io::Error::other("the grader is gone"));
        }
        lower(Resource::Core, 0)?;
        // Each thread of the linker gets a stack of this size, out of the same memory.
        lower(Resource::Stack, 8 << 20)?;
        lower(Resource::Data, jail.memory_bytes)?;
        lower(Resource::Fsize, jail.file_bytes)?;
        if let Some(seconds) = jail.cpu_seconds {
            // The soft limit comes first, so that its signal tells this death from any other.
            lower(Resource::Cpu, seconds + 2)?;
            let maximum = process::getrlimit(Resource::Cpu).maximum;
            process::setrlimit(Resource::Cpu, Rlimit { current: maximum.min(Some(seconds)), maximum })?;
        }
        rustix::thread::set_no_new_privs(true)?;
        if jail.protections.landlock {
            landlock::restrict(&jail.readable, &jail.writable)?;
        }
        Ok(jail.protections)
    }
}

/// Leaves a worker only what it needs to load a library.
pub fn narrow_for_loading(protections: Protections) -> io::Result<()> {
    process::set_dumpable_behavior(process::DumpableBehavior::NotDumpable)?;
    lower(Resource::Nproc, 0)?;
    if protections.seccomp { seccomp::allow_loading() } else { Ok(()) }
}

/// Leaves a worker only what it needs to compute. With no descriptors to spare, it can open no
/// file or socket even where seccomp and Landlock are both missing.
pub fn narrow_for_running(protections: Protections) -> io::Result<()> {
    lower(Resource::Nofile, 0)?;
    if protections.seccomp { seccomp::allow_computing() } else { Ok(()) }
}

/// A file in memory, to catch what a worker prints.
pub fn memory_file() -> io::Result<std::fs::File> {
    let file = rustix::fs::memfd_create("printed", rustix::fs::MemfdFlags::CLOEXEC)?;
    rustix::fs::fcntl_setfl(&file, rustix::fs::OFlags::APPEND)?;
    Ok(file.into())
}

fn lower(resource: Resource, limit: u64) -> io::Result<()> {
    let limit = Some(process::getrlimit(resource).maximum.map_or(limit, |maximum| maximum.min(limit)));
    Ok(process::setrlimit(resource, Rlimit { current: limit, maximum: limit })?)
}
