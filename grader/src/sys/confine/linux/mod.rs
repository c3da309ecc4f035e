//! The grader starts itself again with a [`Jail`] as an argument. The new process enters the jail,
//! and then becomes the compiler or the worker.

mod activity;
mod landlock;
mod limits;
mod renames;
mod seccomp;
mod worker;

use std::ffi::OsStr;
use std::io;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::Path;
use std::process::{Command, ExitStatus};
use std::time::Duration;

pub use activity::Activity;
use rustix::process::{self, Signal};
use serde::{Deserialize, Serialize};
pub use worker::{memory_file, narrow_for_loading, narrow_for_running};

use super::{Ended, Jail, Protections};
use crate::sys::process::Process;

/// The first argument of a process that is to become another program, confined.
pub const EXEC: &str = "__confined";

/// A group that is idle at this many looks in a row, a second apart, waits for what will not come.
const IDLE_LOOKS: u32 = 10;

/// What a new process is told, in one argument.
#[derive(Serialize, Deserialize)]
struct Orders {
    parent: u32,
    jail: Jail,
    landlock_abi: i32,
    /// See [`renames`].
    feigns_renames: bool,
}

impl Protections {
    /// Tries each for real, on a thread that then ends. `GRADER_DISABLE` can name some to skip.
    pub fn probe() -> Self {
        let works = |name: &str, attempt: fn() -> io::Result<()>| {
            !is_disabled(name)
                && std::thread::Builder::new().spawn(attempt).is_ok_and(|thread| matches!(thread.join(), Ok(Ok(()))))
        };
        Self {
            landlock: works("landlock", || landlock::restrict(landlock_abi(), &[], &[])),
            seccomp: works("seccomp", seccomp::probe),
        }
    }
}

fn is_disabled(name: &str) -> bool {
    std::env::var("GRADER_DISABLE").is_ok_and(|names| names.split(',').any(|word| word.trim() == name))
}

/// Disabling `landlock-N` leaves Landlock as a kernel has it that stops short of version N.
fn landlock_abi() -> i32 {
    (1..landlock::NEWEST).find(|abi| is_disabled(&format!("landlock-{}", abi + 1))).unwrap_or(landlock::NEWEST)
}

impl Jail {
    /// Runs `program` in `folder`, with only the environment that `prepare` gives it. `rlib` is
    /// the library that rustc is to write there, if any. `None` if it has stalled, or not ended after `patience`.
    pub fn run(
        &self,
        program: &Path,
        folder: &Path,
        rlib: Option<&str>,
        patience: Duration,
        prepare: impl FnOnce(&mut Command),
    ) -> io::Result<Option<Ended>> {
        let unrenamed = rlib.filter(|_| self.protections.landlock && renames::are_refused(landlock_abi()));
        let mut command = self.start(EXEC, unrenamed.is_some())?;
        prepare(command.arg(program).current_dir(folder).envs([("TMPDIR", "."), ("MALLOC_ARENA_MAX", "1")]));
        let Some(status) = wait_while_working(Process::spawn(command)?, patience)? else { return Ok(None) };
        if let Some(rlib) = unrenamed.filter(|_| status.success()) {
            renames::finish(folder, rlib)?;
        }
        let is_limit = matches!(status.signal(), Some(libc::SIGXCPU | libc::SIGXFSZ | libc::SIGSEGV));
        Ok(Some(if is_limit { Ended::AtALimit } else { Ended::ByItself(status) }))
    }

    /// A command that starts this program in `role`, with an empty environment.
    pub fn command(&self, role: &str) -> io::Result<Command> {
        self.start(role, false)
    }

    fn start(&self, role: &str, feigns_renames: bool) -> io::Result<Command> {
        let orders =
            Orders { parent: std::process::id(), jail: self.clone(), landlock_abi: landlock_abi(), feigns_renames };
        // Unlike the program's path, this still works after an upgrade has replaced the file.
        let mut command = Command::new("/proc/self/exe");
        command.arg0("grader").arg(role).arg(serde_json::to_string(&orders)?).env_clear();
        Ok(command)
    }

    /// Confines this process, by the argument that [`Jail::command`] gave it.
    pub fn enter(argument: &OsStr) -> io::Result<Protections> {
        let Orders { parent, jail, landlock_abi, feigns_renames } =
            serde_json::from_slice(argument.as_encoded_bytes())?;
        process::set_parent_process_death_signal(Some(Signal::KILL))?;
        if process::getppid().map(process::Pid::as_raw_pid) != Some(parent.cast_signed()) {
            return Err(io::Error::other("the grader is gone"));
        }
        limits::impose(&jail)?;
        rustix::thread::set_no_new_privs(true)?;
        if jail.protections.landlock {
            landlock::restrict(landlock_abi, &jail.readable, &jail.writable)?;
        }
        if feigns_renames {
            renames::feign()?;
        }
        Ok(jail.protections)
    }
}

fn wait_while_working(mut process: Process, patience: Duration) -> io::Result<Option<ExitStatus>> {
    let mut idle_looks = 0;
    for _ in 0..patience.as_secs() {
        if let Some(status) = process.wait(Duration::from_secs(1))? {
            return Ok(Some(status));
        }
        idle_looks = if activity::is_group_idle(process.id()) { idle_looks + 1 } else { 0 };
        if idle_looks == IDLE_LOOKS {
            break;
        }
    }
    Ok(None)
}
