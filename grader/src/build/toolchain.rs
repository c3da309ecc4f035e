//! Finding the compiler, and the engine that its output is for.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use crate::engine::{Backend, Engine};
use crate::error::{Error, Result};
use crate::sys::confine::Protections;
use crate::sys::digest::Digest;

const INSTALL_RUST: &str = "install Rust with rustup (https://rustup.rs), or set GRADER_RUSTC to the path of rustc";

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
        let named = env::var_os("GRADER_RUSTC").filter(|path| !path.is_empty()).map(PathBuf::from);
        let front = named
            .or_else(|| on_path("rustc").next())
            .ok_or_else(|| Error::fault("no `rustc` was found on PATH", INSTALL_RUST))?;
        let sysroot = sysroot(&front)?;
        // The real compiler, since rustup's proxy would obey a student's toolchain file.
        let rustc = Some(sysroot.join("bin/rustc")).filter(|path| path.is_file()).unwrap_or(front);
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

pub fn on_path(program: &str) -> impl Iterator<Item = PathBuf> {
    let folders: Vec<PathBuf> = env::split_paths(&env::var_os("PATH").unwrap_or_default()).collect();
    // A relative entry such as `.` could lead into a submission.
    folders
        .into_iter()
        .filter(|folder| folder.is_absolute())
        .map(move |folder| folder.join(program))
        .filter(|path| path.is_file())
}

fn sysroot(rustc: &Path) -> Result<PathBuf> {
    let question = |whole_environment: bool| {
        let mut command = Command::new(std::path::absolute(rustc).unwrap_or_else(|_| rustc.to_owned()));
        if !whole_environment {
            let is_needed =
                |name: &OsString| ["PATH", "HOME", "RUSTUP_HOME", "CARGO_HOME"].iter().any(|needed| name == needed);
            command.env_clear().envs(env::vars_os().filter(|(name, _)| is_needed(name)));
        }
        ask(command.args(["--print", "sysroot"]).current_dir("/").env("RUSTUP_AUTO_INSTALL", "0"))
    };
    // The default toolchain, wherever the grader is run from. The environment counts only without one.
    question(false).or_else(|_| question(true)).map(PathBuf::from)
}

fn ask(command: &mut Command) -> Result<String> {
    let program = Path::new(command.get_program()).display().to_string();
    let broken = |cause: &str| Error::fault(format!("{program} does not work: {}", cause.trim()), INSTALL_RUST);
    let output = command.stdin(Stdio::null()).output().map_err(|cause| broken(&cause.to_string()))?;
    match String::from_utf8_lossy(&output.stdout).trim() {
        answer if output.status.success() && !answer.is_empty() => Ok(answer.to_owned()),
        _ => Err(broken(&format!("{} {}", output.status, String::from_utf8_lossy(&output.stderr)))),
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
