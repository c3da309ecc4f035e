//! The limits of a job object. Windows has none on the size of a file.

use std::io;
use std::path::Path;
use std::process::{Command, ExitStatus};
use std::time::Duration;

use windows_sys::Win32::Foundation::{STATUS_NO_MEMORY, STATUS_QUOTA_EXCEEDED, STATUS_STACK_OVERFLOW};

use crate::sys::confine::Jail;
use crate::sys::process::Process;

/// The job's limit on time is this much later, so that the grader's comes first.
const GRACE_SECONDS: u64 = 2;

pub fn spawn(mut command: Command, jail: &Jail) -> io::Result<Process> {
    // The system's own libraries need it.
    command.envs(std::env::var_os("SystemRoot").map(|folder| ("SystemRoot", folder)));
    // As rustup does, so that the linker finds the toolchain's own libraries.
    let programs = Path::new(command.get_program()).parent().map(Path::to_owned);
    command.envs(programs.map(|folder| ("PATH", folder)));
    let process = Process::spawn(command)?;
    process.group.limit(jail.memory_bytes, jail.cpu_seconds.map(|seconds| seconds + GRACE_SECONDS))?;
    Ok(process)
}

/// Of the process and its linker.
pub fn processor_time(process: &Process) -> io::Result<Duration> {
    process.group.processor_time()
}

/// Of the process alone. The job's limit holds for its linker.
pub fn memory_bytes(process: &Process) -> io::Result<u64> {
    process.group.peak_memory_bytes()
}

pub fn is_limit(status: ExitStatus) -> bool {
    matches!(status.code(), Some(STATUS_STACK_OVERFLOW | STATUS_NO_MEMORY | STATUS_QUOTA_EXCEEDED))
}
