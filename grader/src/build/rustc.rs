//! One confined call of the compiler.

use std::fs::File;
use std::io::{self, Read};
use std::path::{MAIN_SEPARATOR, Path, PathBuf};
use std::process::Stdio;
use std::time::Duration;

use super::diagnostics::{self, CompileError};
use super::toolchain::Toolchain;
use crate::engine::Finished;
use crate::error::{Error, Result};
use crate::sys::confine::{Ended, Jail, Protections};
use crate::sys::os;
use crate::sys::text::clip;

pub const CPU_SECONDS: u64 = 10;
pub const MEMORY_MIB: u64 = 384;
const FILE_BYTES: u64 = 64 << 20;
const LOG_BYTES: u64 = 4 << 20;
/// A compiler that stalls is stopped sooner, so only a machine that has all but stopped gets here.
const PATIENCE: Duration = Duration::from_secs(1200);

/// How a write to a full disk fails. A linker that maps its output into memory is killed instead.
const NO_SPACE: [&str; 4] =
    ["No space left on device", "Disk quota exceeded", "not enough space on the disk", "Bus error"];
/// With less than this left, a failure that names no cause is put down to the disk.
const SPARE_BYTES: usize = 1 << 20;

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
    /// It compiles for this machine, whatever the engine.
    pub for_host: bool,
}

impl Rustc {
    fn jail(&self, folder: &Path, readable: &[PathBuf]) -> Jail {
        Jail {
            protections: self.protections,
            readable: [&self.toolchain.files()[..], readable].concat(),
            writable: vec![folder.to_owned(), "/dev/null".into()],
            memory_bytes: MEMORY_MIB << 20,
            file_bytes: FILE_BYTES,
            cpu_seconds: Some(CPU_SECONDS),
        }
    }

    /// The engine's own step after linking, under the compiler's limits.
    pub fn finish(&self, folder: &Path) -> Result<Compiled> {
        match self.toolchain.backend.finish(folder, self.jail(folder, &[]), PATIENCE) {
            Ok(Finished::Done) => Ok(Compiled::Done),
            Ok(Finished::BlewUp) => Ok(Compiled::BlewUp),
            Err(error) if is_out_of_space(folder, &error.to_string()) => Err(no_space()),
            Err(error) => Err(error),
        }
    }

    /// Runs in `folder`, the only place that it can write.
    pub fn run(&self, folder: &Path, arguments: &[String], reach: &Reach) -> Result<Compiled> {
        let jail = self.jail(folder, &reach.readable);
        let target = self.toolchain.engine.target().filter(|_| !reach.for_host);
        let log_path = folder.join("rustc.log");
        let run = || -> io::Result<_> {
            let log = File::create(&log_path)?;
            let ended = jail.run(&self.toolchain.rustc, folder, rlib(arguments).as_deref(), PATIENCE, |command| {
                command.args(arguments).args(["--error-format=json", "--diagnostic-width=100"]);
                command.args(target.map(|target| format!("--target={target}")));
                // -1 makes even a nightly compiler refuse unstable features.
                command.envs([("RUSTC_BOOTSTRAP", "-1"), ("RUSTC_ICE", "0")]).envs(reach.variables.iter().cloned());
                command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(log);
            })?;
            let mut log = Vec::new();
            File::open(&log_path)?.take(LOG_BYTES).read_to_end(&mut log)?;
            let as_in_json = format!("{}{MAIN_SEPARATOR}", folder.display()).replace('\\', r"\\");
            Ok((ended, String::from_utf8_lossy(&log).replace(&as_in_json, "")))
        };
        let (ended, log) = run().map_err(|cause| fault_in(folder, &cause.to_string()))?;
        let Ended::ByItself(status) = ended.ok_or_else(stalled)? else { return Ok(Compiled::BlewUp) };
        if status.success() {
            return Ok(Compiled::Done);
        }
        let (errors, noise) = diagnostics::parse(&log);
        let out_of_memory = ["memory allocation of", "out of memory", "bad_alloc", "Cannot allocate memory"];
        if out_of_memory.iter().any(|sign| noise.contains(sign)) {
            return Ok(Compiled::BlewUp);
        }
        match errors.iter().find(|error| error.is_the_machines_fault()) {
            // The whole log, since the linker's own words come after its command, where a message is cut.
            Some(_) if is_out_of_space(folder, &log) => Err(no_space()),
            Some(error) => Err(fault(&error.diagnostic.rendered)),
            None if status.code() == Some(1) && !errors.is_empty() => Ok(Compiled::Errors(errors)),
            None => Err(fault_in(folder, &format!("{status}\n{noise}"))),
        }
    }
}

pub fn words(flags: &str) -> Vec<String> {
    flags.split_whitespace().map(String::from).collect()
}

/// The name of the rlib that a call writes, if it writes one.
fn rlib(arguments: &[String]) -> Option<String> {
    let values = |flag: &'static str| arguments.iter().filter_map(move |argument| argument.strip_prefix(flag));
    let links = values("--emit=").next().is_none() || values("--emit=").any(|kinds| kinds.contains("link"));
    let name =
        values("--crate-name=").next().filter(|_| links && values("--crate-type=").any(|kind| kind == "rlib"))?;
    Some(format!("lib{name}.rlib"))
}

/// On a full disk the compiler may not even get to write why it failed.
fn is_out_of_space(folder: &Path, log: &str) -> bool {
    let is_full = |cause: io::Error| matches!(cause.kind(), io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded);
    NO_SPACE.iter().any(|sign| log.contains(sign))
        || std::fs::write(folder.join("spare"), vec![1; SPARE_BYTES]).is_err_and(is_full)
}

fn stalled() -> Error {
    Error::fault(
        "the compiler stood still, as it does when `include!` or `#[path]` names a pipe or a terminal",
        "look for such a path in the code; if there is none, run again when the machine is less busy",
    )
}

fn no_space() -> Error {
    Error::fault(
        format!("{}: no space is left there for the compiler's files", std::env::temp_dir().display()),
        format!("free some space there, or set {} to another folder", os::TEMP_VARIABLE),
    )
}

fn fault_in(folder: &Path, cause: &str) -> Error {
    if is_out_of_space(folder, cause) { no_space() } else { fault(cause) }
}

pub fn fault(cause: &str) -> Error {
    Error::fault(
        format!("the compiler failed: {}", clip(cause.trim(), 1500)),
        "check free space and memory, and run `grader doctor`",
    )
}
