//! The resource limits that macOS enforces. Those on memory are not among them.
#![allow(unsafe_code)]

use std::io;
use std::mem::MaybeUninit;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::Path;
use std::process::{Command, ExitStatus};
use std::time::Duration;

use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};

use crate::sys::confine::Jail;
use crate::sys::process::Process;

pub fn spawn(mut command: Command, jail: &Jail) -> io::Result<Process> {
    // As rustup does, so that the linker finds the toolchain's own libraries.
    let libraries = Path::new(command.get_program()).ancestors().nth(2).map(|sysroot| sysroot.join("lib"));
    command.envs(libraries.map(|folder| ("DYLD_FALLBACK_LIBRARY_PATH", folder)));
    let limits =
        [(Resource::Core, Some(0)), (Resource::Fsize, Some(jail.file_bytes)), (Resource::Cpu, jail.cpu_seconds)];
    let lower = move || {
        for (resource, limit) in limits {
            let maximum = getrlimit(resource).maximum;
            setrlimit(resource, Rlimit { current: limit.into_iter().chain(maximum).min(), maximum })?;
        }
        Ok(())
    };
    // SAFETY: the closure only makes system calls. It takes no lock and allocates nothing.
    unsafe { command.pre_exec(lower) };
    Process::spawn(command)
}

/// Processor time, and bytes of memory.
pub fn usage(process: &Process) -> io::Result<(Duration, u64)> {
    let mut info = MaybeUninit::<libc::rusage_info_v2>::zeroed();
    // SAFETY: the buffer is the structure that the flavour names.
    if unsafe { libc::proc_pid_rusage(process.id().cast_signed(), libc::RUSAGE_INFO_V2, info.as_mut_ptr().cast()) } != 0
    {
        return Err(io::Error::last_os_error());
    }
    // SAFETY: it holds only integers, and was zeroed.
    let info = unsafe { info.assume_init() };
    // The unit is a nanosecond on Intel and longer on Apple's processors, so this never overstates.
    Ok((Duration::from_nanos(info.ri_user_time + info.ri_system_time), info.ri_phys_footprint))
}

pub fn is_limit(status: ExitStatus) -> bool {
    matches!(status.signal(), Some(libc::SIGXCPU | libc::SIGXFSZ | libc::SIGSEGV | libc::SIGBUS))
}
