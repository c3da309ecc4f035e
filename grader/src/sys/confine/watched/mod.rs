//! Limits on macOS and Windows. The grader watches the compiler's time and memory, and the system's
//! own limits stand behind that.

#[cfg_attr(target_os = "macos", path = "macos.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;

use std::io;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use super::{Ended, Jail};
use crate::sys::os;
use crate::sys::process::Process;

/// Memory can grow by a gigabyte in a second.
const MEMORY_LOOKS_PER_SECOND: u32 = 50;
/// With no processor time seen for so long, a program waits for what will not come. These systems do
/// not tell that from waiting for a core, so this is far longer than a busy machine needs.
const IDLE_SECONDS: u32 = 60;

impl Jail {
    /// Runs `program` in `folder`, with only the environment that `prepare` gives it.
    /// `None` if it has stalled, or not ended after `patience`.
    pub fn run(
        &self,
        program: &Path,
        folder: &Path,
        _rlib: Option<&str>,
        patience: Duration,
        prepare: impl FnOnce(&mut Command),
    ) -> io::Result<Option<Ended>> {
        let mut command = Command::new(program);
        prepare(command.env_clear().current_dir(folder).env(os::TEMP_VARIABLE, "."));
        self.watch(system::spawn(command, self)?, patience)
    }

    /// Looks are counted and no clock is read, so a laptop may sleep in the middle of a build.
    fn watch(&self, mut process: Process, patience: Duration) -> io::Result<Option<Ended>> {
        let most_cpu = self.cpu_seconds.map_or(Duration::MAX, Duration::from_secs);
        let (mut cpu_before, mut idle_seconds) = (None, 0);
        for _ in 0..patience.as_secs() {
            for _ in 0..MEMORY_LOOKS_PER_SECOND {
                if let Some(status) = process.wait(Duration::from_secs(1) / MEMORY_LOOKS_PER_SECOND)? {
                    return Ok(Some(if system::is_limit(status) { Ended::AtALimit } else { Ended::ByItself(status) }));
                }
                // A process that is ending may have no figures.
                if system::memory_bytes(&process).is_ok_and(|bytes| bytes > self.memory_bytes) {
                    return Ok(Some(Ended::AtALimit));
                }
            }
            // A time that cannot be read is no progress either, so the wait still ends.
            let cpu = system::processor_time(&process).ok();
            if cpu > Some(most_cpu) {
                return Ok(Some(Ended::AtALimit));
            }
            idle_seconds = if cpu == cpu_before { idle_seconds + 1 } else { 0 };
            if idle_seconds == IDLE_SECONDS {
                break;
            }
            cpu_before = cpu;
        }
        Ok(None)
    }
}
