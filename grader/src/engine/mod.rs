//! The seam between the grader and the two ways of building and running code.
//!
//! An engine links a library and carries bytes to and from it. The runtime, the harness, the
//! protocol and all that follows them are the same on both.

mod choice;
mod ending;
#[cfg(target_os = "linux")]
mod native;
#[cfg(any(feature = "wasm", not(target_os = "linux")))]
mod wasm;

use std::collections::BTreeSet;
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Duration;
use std::{env, fmt, fs, io};

pub use choice::Engine;
pub use ending::{Ending, Panic, Resource};

use crate::course::spec::Limits;
use crate::error::{Error, Result};
use crate::sys::confine::Jail;

/// What the linker writes in the folder of a build.
pub const LINKED_FILE: &str = "linked";
/// What [`Backend::finish`] makes of it.
pub const LIBRARY_FILE: &str = "library";
/// The symbol that a runner calls. The runtime's `entry!` defines it.
pub const ENTRY: &str = "grader_serve";

/// For the runtime itself, and for an input and an answer in transit.
const SPARE_BYTES: u64 = 96 << 20;
/// How often a call that has not ended is looked at.
const TICK: Duration = Duration::from_millis(100);
/// For how many ticks, over its whole life, a runner may be asleep.
const SLEEPY_TICKS: u32 = 30;

pub trait Backend: Send + Sync {
    fn linker(&self) -> &Linker;

    /// Turns to a slower linker that more toolchains work with, if there is one.
    fn use_other_linker(&self) {}

    /// The flags of rustc that link a library, with calls of `wrapped` going to the runtime.
    fn link_flags(&self, wrapped: &BTreeSet<String>, limits: Limits) -> Result<Vec<String>>;

    /// Makes [`LIBRARY_FILE`] of what the linker wrote in `folder`. Any program that this takes
    /// runs in `jail`, for at most `patience`.
    fn finish(&self, folder: &Path, jail: Jail, patience: Duration) -> Result<Finished>;

    /// Differs between machines that cannot run each other's libraries.
    fn library_format(&self) -> String;

    fn runner(&self, library: PathBuf, limits: Limits) -> Result<Box<dyn Runner>>;

    /// A sentence for each protection that this engine needs and this machine lacks.
    fn missing_protections(&self) -> Vec<String>;
}

pub struct Linker {
    pub program: PathBuf,
    /// What it must be able to read.
    pub files: Vec<PathBuf>,
    pub variables: Vec<(&'static str, String)>,
}

pub enum Finished {
    Done,
    /// It ran out of time or memory.
    #[allow(dead_code)] // The native engine has nothing to do that could.
    BlewUp,
}

/// One library, run under one set of limits.
pub trait Runner: Send {
    /// Loads the library afresh.
    fn start(&mut self) -> io::Result<()>;

    fn send(&mut self, header: &[u8], input: &[u8]) -> io::Result<()>;

    /// Reads until `buffer` is full, or else tells how the library ended.
    fn fill(&mut self, buffer: &mut [u8], processor_time: Duration) -> io::Result<Option<Ending>>;

    /// Gives back all that the loaded library holds.
    fn stop(&mut self);

    /// The start of what it has printed since the last request.
    fn printed(&self) -> Vec<u8>;
}

/// Does the work of a process that an engine has started. `None` if `role` names none.
#[allow(unused_variables)] // Each engine needs only some.
pub fn serve(role: &OsStr, arguments: &[OsString]) -> Option<io::Result<ExitCode>> {
    match role.to_str()? {
        #[cfg(target_os = "linux")]
        native::child::ROLE => Some(Err(native::child::serve(arguments))),
        #[cfg(any(feature = "wasm", not(target_os = "linux")))]
        wasm::translate::ROLE => Some(wasm::translate::serve().map_err(wasm::to_io)),
        _ => None,
    }
}

/// The linker that rustup installs with Rust.
fn shipped_linker(sysroot: &Path) -> Option<PathBuf> {
    let hosts = fs::read_dir(sysroot.join("lib/rustlib")).into_iter().flatten().flatten();
    let name = format!("rust-lld{}", env::consts::EXE_SUFFIX);
    hosts.map(|host| host.path().join("bin").join(&name)).find(|path| path.is_file())
}

pub fn mib(amount: u32) -> u64 {
    u64::from(amount) << 20
}

/// The stack that is really there. The runtime stops a recursion well before its end.
fn whole_stack(limits: Limits) -> u64 {
    mib(limits.stack_mib) * 3 / 2
}

pub fn fault(cause: impl fmt::Display) -> Error {
    Error::fault(format!("a worker failed: {cause}"), "run again, on a machine with memory to spare")
}
