//! Finding the compiler, and the engine that its output is for.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::engine::{Backend, Engine};
use crate::error::Result;
use crate::sys::confine::Protections;
use crate::sys::digest::Digest;
use crate::sys::rust::{Rust, ask};

/// What the dynamic loader reads.
const LIBRARIES: [&str; 9] = [
    "/lib",
    "/lib64",
    "/usr/lib",
    "/usr/lib64",
    "/usr/local/lib",
    "/etc/ld.so.cache",
    "/nix/store",
    "/gnu/store",
    "/dev/urandom",
];

pub struct Toolchain {
    pub rustc: PathBuf,
    pub engine: Engine,
    pub backend: Box<dyn Backend>,
    sysroot: PathBuf,
    /// Changes when the compiler or the engine does.
    pub identity: Digest,
}

impl Toolchain {
    pub fn find(engine: Engine, protections: Protections) -> Result<Self> {
        let Rust { rustc, sysroot } = Rust::find()?;
        let backend = engine.open(&sysroot, protections)?;
        Ok(Self { identity: identity(&sysroot, &rustc).and(engine.to_string()), rustc, engine, backend, sysroot })
    }

    /// Such as "rustc 1.95.0 (59807616e 2026-04-14)".
    pub fn version(&self) -> Result<String> {
        ask(Command::new(&self.rustc).arg("--version"))
    }

    /// The rlibs of `core`, `alloc` and `std`.
    pub fn standard_libraries(&self) -> Vec<PathBuf> {
        ["libcore-", "liballoc-", "libstd-"].into_iter().flat_map(|start| host_rlibs(&self.sysroot, start)).collect()
    }

    /// What the compiler must be able to read.
    pub fn files(&self) -> Vec<PathBuf> {
        LIBRARIES.into_iter().map(PathBuf::from).chain([self.sysroot.join("lib"), self.rustc.clone()]).collect()
    }
}

/// The name of std's library holds a hash of the compiler's build. Reading it is quicker than
/// asking for the version, and gives the same on every machine with that compiler.
fn identity(sysroot: &Path, rustc: &Path) -> Digest {
    let name = |path: PathBuf| path.file_name().unwrap_or_default().to_string_lossy().into_owned();
    let mut libraries: Vec<String> = host_rlibs(sysroot, "libstd-").into_iter().map(name).collect();
    if libraries.is_empty() {
        libraries.push(ask(Command::new(rustc).arg("-vV")).unwrap_or_default());
    }
    Digest::of_parts(libraries)
}

/// This machine's libraries whose names start so, in order.
fn host_rlibs(sysroot: &Path, start: &str) -> Vec<PathBuf> {
    let list = |folder: PathBuf, start: &str, end: &str| -> Vec<PathBuf> {
        let fits = |name: &str| name.starts_with(start) && name.ends_with(end);
        let entries = fs::read_dir(folder).into_iter().flatten().flatten();
        entries.filter(|entry| fits(&entry.file_name().to_string_lossy())).map(|entry| entry.path()).collect()
    };
    let targets = list(sysroot.join("lib/rustlib"), env::consts::ARCH, "linux-gnu");
    let mut libraries: Vec<PathBuf> =
        targets.iter().flat_map(|target| list(target.join("lib"), start, ".rlib")).collect();
    libraries.sort();
    libraries
}
