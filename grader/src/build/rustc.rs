//! One confined call of the compiler.

use std::fs::File;
use std::io::{self, Read};
use std::os::unix::process::ExitStatusExt;
use std::path::{Path, PathBuf};
use std::process::Stdio;
use std::time::Duration;

use super::diagnostics::{self, CompileError};
use super::toolchain::Toolchain;
use crate::error::{Error, Result};
use crate::sys::confine::{self, Jail, Protections};
use crate::sys::process::Process;
use crate::sys::text::clip;

pub const CPU_SECONDS: u64 = 10;
pub const MEMORY_MIB: u64 = 384;
const FILE_BYTES: u64 = 64 << 20;
const LOG_BYTES: u64 = 4 << 20;
/// The compiler never sleeps, so only a machine that has all but stopped gets here.
const PATIENCE: Duration = Duration::from_secs(1200);

pub struct Rustc {
    pub toolchain: Toolchain,
    pub protections: Protections,
}

pub enum Compiled {
    Done,
    Errors(Vec<CompileError>),
    /// It ran out of time, memory or stack.
    BlewUp,
}

/// What one call gets, besides the toolchain and its folder.
#[derive(Default)]
pub struct Reach {
    pub readable: Vec<PathBuf>,
    /// Its environment, which code can read with `env!`.
    pub variables: Vec<(&'static str, String)>,
}

impl Rustc {
    /// Runs in `folder`, the only place that it can write.
    pub fn run(&self, folder: &Path, arguments: &[String], reach: &Reach) -> Result<Compiled> {
        let jail = Jail {
            protections: self.protections,
            readable: [&self.toolchain.files()[..], &reach.readable].concat(),
            writable: vec![folder.to_owned(), "/dev/null".into()],
            memory_bytes: MEMORY_MIB << 20,
            file_bytes: FILE_BYTES,
            cpu_seconds: Some(CPU_SECONDS),
        };
        let log_path = folder.join("rustc.log");
        let run = || -> io::Result<_> {
            let mut command = jail.command(confine::EXEC)?;
            command.arg(&self.toolchain.rustc).args(arguments).args(["--error-format=json", "--diagnostic-width=100"]);
            // -1 makes even a nightly compiler refuse unstable features.
            command.envs([("RUSTC_BOOTSTRAP", "-1"), ("RUSTC_ICE", "0"), ("TMPDIR", "."), ("MALLOC_ARENA_MAX", "1")]);
            command.envs(reach.variables.iter().cloned());
            command.current_dir(folder).stdin(Stdio::null()).stdout(Stdio::null()).stderr(File::create(&log_path)?);
            let status =
                Process::spawn(command)?.wait(PATIENCE)?.ok_or_else(|| io::Error::other("it did not finish"))?;
            let mut log = Vec::new();
            File::open(&log_path)?.take(LOG_BYTES).read_to_end(&mut log)?;
            Ok((status, String::from_utf8_lossy(&log).replace(&format!("{}/", folder.display()), "")))
        };
        let (status, log) = run().map_err(|cause| fault(&cause.to_string()))?;
        if status.success() {
            return Ok(Compiled::Done);
        }
        let (errors, noise) = diagnostics::parse(&log);
        let out_of_memory = ["memory allocation of", "out of memory", "bad_alloc", "Cannot allocate memory"];
        if matches!(status.signal(), Some(libc::SIGXCPU | libc::SIGXFSZ | libc::SIGSEGV))
            || out_of_memory.iter().any(|sign| noise.contains(sign))
        {
            return Ok(Compiled::BlewUp);
        }
        match errors.iter().find(|error| error.is_the_machines_fault()) {
            Some(error) => Err(fault(&error.diagnostic.rendered)),
            None if status.code() == Some(1) && !errors.is_empty() => Ok(Compiled::Errors(errors)),
            None => Err(fault(&format!("{status}\n{noise}"))),
        }
    }
}

pub fn fault(cause: &str) -> Error {
    Error::fault(
        format!("the compiler failed: {}", clip(cause.trim(), 1500)),
        "check free space and memory, and run `grader doctor`",
    )
}
