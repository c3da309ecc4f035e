//! Limits on macOS and Windows. The grader watches the compiler's time and memory, and the system's
//! own limits stand behind that, for the linker too.

#[cfg_attr(target_os = "macos", path = "macos.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;

use std::io;
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

use super::{Ended, Jail};

const BETWEEN_LOOKS: Duration = Duration::from_millis(20);

impl Jail {
    /// Runs `program` in `folder`, with only the environment that `prepare` gives it.
    /// `None` if it has not ended after `patience`.
    pub fn run(
        &self,
        program: &Path,
        folder: &Path,
        _rlib: Option<&str>,
        patience: Duration,
        prepare: impl FnOnce(&mut Command),
    ) -> io::Result<Option<Ended>> {
        let mut command = Command::new(program);
        prepare(command.env_clear().current_dir(folder).env(crate::sys::os::TEMP_VARIABLE, "."));
        let mut process = system::spawn(command, self)?;
        let (start, most_cpu) = (Instant::now(), self.cpu_seconds.map_or(Duration::MAX, Duration::from_secs));
        while start.elapsed() < patience {
            if let Some(status) = process.wait(BETWEEN_LOOKS)? {
                return Ok(Some(if system::is_limit(status) { Ended::AtALimit } else { Ended::ByItself(status) }));
            }
            // A process that is ending may have no figures.
            if system::usage(&process).is_ok_and(|(cpu, memory)| cpu > most_cpu || memory > self.memory_bytes) {
                return Ok(Some(Ended::AtALimit));
            }
        }
        Ok(None)
    }
}
