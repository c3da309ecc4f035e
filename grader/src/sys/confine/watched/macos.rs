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

/// The compiler starts one linker, which starts nothing.
const MOST_PROCESSES: usize = 16;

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

/// Of the process and its linker. The unit is a nanosecond on Intel and longer on Apple's processors,
/// so this never overstates. There it shows progress, and the resource limit does the stopping.
pub fn processor_time(process: &Process) -> io::Result<Duration> {
    Ok(Duration::from_nanos(group_usage(process)?.iter().map(|used| used.ri_user_time + used.ri_system_time).sum()))
}

/// Of the process or its linker, whichever holds more.
pub fn memory_bytes(process: &Process) -> io::Result<u64> {
    Ok(group_usage(process)?.iter().map(|used| used.ri_phys_footprint).max().unwrap_or(0))
}

fn group_usage(process: &Process) -> io::Result<Vec<libc::rusage_info_v2>> {
    let leader = process.id().cast_signed();
    let mut members: [libc::pid_t; MOST_PROCESSES] = [0; MOST_PROCESSES];
    // SAFETY: it writes at most that many bytes of process ids. If it fails, the zeros stay.
    unsafe { libc::proc_listpgrppids(leader, members.as_mut_ptr().cast(), size_of_val(&members) as libc::c_int) };
    let others = members.into_iter().filter(|&pid| pid > 0 && pid != leader);
    Ok(others.filter_map(|pid| usage(pid).ok()).chain([usage(leader)?]).collect())
}

fn usage(pid: libc::pid_t) -> io::Result<libc::rusage_info_v2> {
    let mut info = MaybeUninit::<libc::rusage_info_v2>::zeroed();
    // SAFETY: the buffer is the structure that the flavour names.
    if unsafe { libc::proc_pid_rusage(pid, libc::RUSAGE_INFO_V2, info.as_mut_ptr().cast()) } != 0 {
        return Err(io::Error::last_os_error());
    }
    // SAFETY: it holds only integers, and was zeroed.
    Ok(unsafe { info.assume_init() })
}

pub fn is_limit(status: ExitStatus) -> bool {
    matches!(status.signal(), Some(libc::SIGXCPU | libc::SIGXFSZ | libc::SIGSEGV | libc::SIGBUS))
}
