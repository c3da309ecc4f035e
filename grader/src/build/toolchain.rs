//! Finding the compiler, and the engine that its output is for.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use super::recipe;
use crate::engine::{Backend, Engine};
use crate::error::{Error, Result};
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
        if let Some(target) = engine.target().filter(|_| rlibs(&sysroot, engine, "libstd-").is_empty()) {
            return Err(missing_target(&sysroot, target));
        }
        let identity = identity(&sysroot, &rustc, engine).and(engine.to_string());
        Ok(Self { identity, rustc, engine, backend, sysroot })
    }

    /// Such as "rustc 1.95.0 (59807616e 2026-04-14)".
    pub fn version(&self) -> Result<String> {
        ask(Command::new(&self.rustc).arg("--version"))
    }

    /// The engine's rlibs whose names start so.
    pub fn libraries(&self, start: &str) -> Vec<PathBuf> {
        rlibs(&self.sysroot, self.engine, start)
    }

    /// Where the compiler may say that the sources of std lie.
    pub fn library_sources(&self) -> Vec<PathBuf> {
        let shipped = self.sysroot.join("lib/rustlib/src");
        let real = shipped.join("rust").canonicalize().ok();
        [shipped, "/rustc".into()].into_iter().chain(real).collect()
    }

    /// What the compiler must be able to read.
    pub fn files(&self) -> Vec<PathBuf> {
        LIBRARIES.into_iter().map(PathBuf::from).chain([self.sysroot.join("lib"), self.rustc.clone()]).collect()
    }
}

fn missing_target(sysroot: &Path, target: &str) -> Error {
    // A toolchain file in the user's folder would send a bare command to another toolchain.
    let name = sysroot.file_name().filter(|_| sysroot.parent().is_some_and(|folder| folder.ends_with("toolchains")));
    let toolchain = name.map(|name| format!(" --toolchain {}", name.display())).unwrap_or_default();
    Error::fault(
        format!("the wasm engine needs Rust's target {target}, which {} does not have", sysroot.display()),
        format!("run `rustup target add {target}{toolchain}`"),
    )
}

/// The name of std's library holds a hash of the compiler's build. Reading it is quicker than
/// asking for the version, and gives the same on every machine with that compiler.
fn identity(sysroot: &Path, rustc: &Path, engine: Engine) -> Digest {
    let name = |path: PathBuf| path.file_name().unwrap_or_default().to_string_lossy().into_owned();
    let mut libraries: Vec<String> = rlibs(sysroot, engine, "libstd-").into_iter().map(name).collect();
    if libraries.is_empty() {
        libraries.push(ask(Command::new(rustc).arg("-vV")).unwrap_or_default());
    }
    Digest::of_parts(libraries)
}

fn rlibs(sysroot: &Path, engine: Engine, start: &str) -> Vec<PathBuf> {
    let is_engines = |name: &str| match engine.target() {
        Some(target) => name == target,
        None => name.starts_with(env::consts::ARCH) && name.ends_with("linux-gnu"),
    };
    let targets = fs::read_dir(sysroot.join("lib/rustlib")).into_iter().flatten().flatten();
    let targets = targets.filter(|target| is_engines(&target.file_name().to_string_lossy()));
    let mut libraries = Vec::from_iter(targets.flat_map(|target| recipe::rlibs(&target.path().join("lib"), start)));
    libraries.sort();
    libraries
}
