//! Finding the user's Rust.

use std::env::{self, consts::EXE_SUFFIX};
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::Once;

use super::terminal;
use super::text::visible;
use crate::error::{Error, Result};

const INSTALL: &str = "install Rust with rustup (https://rustup.rs), or set GRADER_RUSTC to the path of rustc";
const PIN: &str = "RUSTUP_TOOLCHAIN";
/// What rustup needs in order to find its toolchains.
const FOR_RUSTUP: [&str; 6] = ["PATH", "HOME", "RUSTUP_HOME", "CARGO_HOME", "USERPROFILE", "SYSTEMROOT"];

pub struct Rust {
    /// The real compiler, since rustup's proxy would obey a student's toolchain file.
    pub rustc: PathBuf,
    pub sysroot: PathBuf,
}

impl Rust {
    /// The release that `RUSTUP_TOOLCHAIN` pins, or else the default toolchain, wherever the grader is run from.
    pub fn find() -> Result<Self> {
        let front = super::env::path("GRADER_RUSTC")
            .or_else(|| on_path("rustc").next())
            .ok_or_else(|| Error::fault("no `rustc` was found on PATH", INSTALL))?;
        let front = std::path::absolute(&front).unwrap_or(front);
        let wish = env::var(PIN).unwrap_or_default();
        // Under `cargo run`, rustup sets the variable from a toolchain file, but always adds the host's name.
        if is_release(&wish) {
            return Self::pinned(&front, &wish);
        }
        // The environment counts only where there is no default.
        let found = Self::behind(&front, scrub).or_else(|_| Self::behind(&front, |_| ()))?;
        if !found.sysroot.file_name().unwrap_or_default().to_string_lossy().starts_with(&wish) {
            static SAID: Once = Once::new();
            let note = format!(
                "note: {PIN}={wish} is ignored, as it is not a release of the form X.Y.Z. Grading with {}.",
                found.rustc.display()
            );
            SAID.call_once(|| terminal::note(&visible(&note)));
        }
        Ok(found)
    }

    fn pinned(front: &Path, release: &str) -> Result<Self> {
        let unmet = |cause: &str| {
            Error::fault(
                format!("{PIN} pins Rust {release}, but {}", cause.lines().next().unwrap_or_default()),
                format!("run `rustup toolchain install {release}` and leave GRADER_RUSTC unset, or unset {PIN}"),
            )
        };
        let found = Self::behind(front, |command| {
            scrub(command);
            command.env(PIN, release);
        });
        let found = found.map_err(|error| unmet(&error.to_string()))?;
        // Only rustup's proxy obeys the variable.
        match found.release()? {
            actual if actual == release => Ok(found),
            actual => Err(unmet(&format!("{} is Rust {actual}", found.rustc.display()))),
        }
    }

    fn behind(front: &Path, prepare: impl Fn(&mut Command)) -> Result<Self> {
        let path_from = |program: &Path, arguments: [&str; 2]| {
            let mut command = Command::new(program);
            prepare(&mut command);
            // rustup looks for a toolchain file from the working folder upwards.
            command.current_dir(front.ancestors().last().unwrap_or(front)).env("RUSTUP_AUTO_INSTALL", "0");
            ask(command.args(arguments)).map(PathBuf::from)
        };
        // rustup knows without starting the compiler, which takes half of a check that the cache answers.
        let from_rustup = rustup_behind(front).and_then(|rustup| {
            let rustc = dunce::canonicalize(path_from(&rustup, ["which", "rustc"]).ok()?).ok()?;
            Some(rustc.ancestors().nth(2)?.to_owned()).filter(|sysroot| sysroot.join("lib/rustlib").is_dir())
        });
        let sysroot = from_rustup.map_or_else(|| path_from(front, ["--print", "sysroot"]), Ok)?;
        let real = sysroot.join("bin").join(format!("rustc{EXE_SUFFIX}"));
        Ok(Self { rustc: if real.is_file() { real } else { front.to_owned() }, sysroot })
    }

    /// Such as "1.95.0".
    pub fn release(&self) -> Result<String> {
        let line = ask(Command::new(&self.rustc).arg("--version"))?;
        Ok(line.split_whitespace().nth(1).unwrap_or_default().to_owned())
    }
}

/// A proxy of rustup is a link to it, or a copy of it, in the same folder.
fn rustup_behind(front: &Path) -> Option<PathBuf> {
    let (rustup, length) = (front.with_file_name(format!("rustup{EXE_SUFFIX}")), front.metadata().ok()?.len());
    rustup.metadata().is_ok_and(|file| file.len() == length).then_some(rustup)
}

fn scrub(command: &mut Command) {
    let is_needed = |name: &OsString| FOR_RUSTUP.iter().any(|needed| name.eq_ignore_ascii_case(needed));
    command.env_clear().envs(env::vars_os().filter(|(name, _)| is_needed(name)));
}

fn is_release(name: &str) -> bool {
    name.split('.').count() == 3 && name.split('.').all(|number| number.parse::<u16>().is_ok())
}

/// Each program of this name on `PATH`, in order.
pub fn on_path(program: &str) -> impl Iterator<Item = PathBuf> {
    let folders: Vec<PathBuf> = env::split_paths(&env::var_os("PATH").unwrap_or_default()).collect();
    // A relative entry such as `.` could lead into a submission.
    folders
        .into_iter()
        .filter(|folder| folder.is_absolute())
        .map(move |folder| folder.join(format!("{program}{EXE_SUFFIX}")))
        .filter(|path| path.is_file())
}

/// What the compiler prints in answer to a question.
pub fn ask(command: &mut Command) -> Result<String> {
    let program = Path::new(command.get_program()).display().to_string();
    let broken = |cause: &str| Error::fault(format!("{program} does not work: {}", cause.trim()), INSTALL);
    let output = command.stdin(Stdio::null()).output().map_err(|cause| broken(&cause.to_string()))?;
    match String::from_utf8_lossy(&output.stdout).trim() {
        answer if output.status.success() && !answer.is_empty() => Ok(answer.to_owned()),
        _ => Err(broken(&format!("{} {}", output.status, String::from_utf8_lossy(&output.stderr)))),
    }
}
