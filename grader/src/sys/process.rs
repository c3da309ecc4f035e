//! A child process that cannot outlive its handle.

use std::io;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, ExitStatus};
use std::time::Duration;

use rustix::process::{Pid, Signal, kill_process_group};
use wait_timeout::ChildExt;

use super::interrupt::{self, Guard, Litter};

/// Leads a process group of its own, which is killed on drop.
pub struct Process {
    child: Child,
    /// After a clean exit, the group is empty and its number may be another's.
    succeeded: bool,
    _guard: Guard,
}

impl Process {
    /// Takes the command, so that the child's ends of any pipes are closed here.
    pub fn spawn(mut command: Command) -> io::Result<Self> {
        let (child, guard) = interrupt::track(|| {
            let child = command.process_group(0).spawn()?;
            let group = Litter::ProcessGroup(Pid::from_child(&child));
            Ok((child, group))
        })?;
        Ok(Self { child, succeeded: false, _guard: guard })
    }

    pub fn id(&self) -> u32 {
        self.child.id()
    }

    /// `None` if it is still running after `patience`.
    pub fn wait(&mut self, patience: Duration) -> io::Result<Option<ExitStatus>> {
        let status = self.child.wait_timeout(patience)?;
        self.succeeded = status.is_some_and(|status| status.success());
        Ok(status)
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        if !self.succeeded {
            let _ = kill_process_group(Pid::from_child(&self.child), Signal::KILL);
            let _ = self.child.wait();
        }
    }
}
