//! A child process that cannot outlive its handle.

use std::io;
use std::process::{Child, Command, ExitStatus};
use std::time::Duration;

use wait_timeout::ChildExt;

use super::interrupt::{self, Guard, Litter};
use super::os::Group;

/// Leads a process group of its own, which is killed on drop.
pub struct Process {
    child: Child,
    pub(super) group: Group,
    /// After a clean exit, the group is empty and its number may be another's.
    succeeded: bool,
    _guard: Guard,
}

impl Process {
    /// Takes the command, so that the child's ends of any pipes are closed here.
    pub fn spawn(mut command: Command) -> io::Result<Self> {
        let ((child, group), guard) = interrupt::track(|| {
            let (child, group) = Group::spawn(&mut command)?;
            Ok(((child, group.clone()), Litter::Processes(group)))
        })?;
        Ok(Self { child, group, succeeded: false, _guard: guard })
    }

    #[cfg(unix)]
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
            self.group.kill();
            let _ = self.child.wait();
        }
    }
}
