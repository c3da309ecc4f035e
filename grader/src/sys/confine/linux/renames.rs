//! Compiling under the first version of Landlock, in Linux 5.13 to 5.18.
//!
//! That version refuses every rename from one folder to another, and rustc makes an rlib in a
//! temporary folder and renames it into place. So there, the compiler is told that its renames and
//! removals succeeded when nothing was done, and the grader moves the rlib once it has ended.
//! The compiler gains no right by this.

use std::ffi::c_long;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::thread;

use seccompiler::{BpfProgram, SeccompAction, SeccompFilter};

use super::landlock;
use crate::sys::scratch::Scratch;

const FEIGNED: &[c_long] = &[
    libc::SYS_renameat2,
    libc::SYS_unlinkat,
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    RENAMEAT,
    #[cfg(target_arch = "x86_64")]
    libc::SYS_rename,
    #[cfg(target_arch = "x86_64")]
    libc::SYS_unlink,
    #[cfg(target_arch = "x86_64")]
    libc::SYS_rmdir,
];
/// The libc crate does not name it on every processor that has it.
const RENAMEAT: c_long = if cfg!(target_arch = "x86_64") { 264 } else { 38 };

const ARCHIVE_START: [u8; 8] = *b"!<arch>\n";

/// Tries one for real, since a sandbox around the grader can refuse them on any kernel.
pub fn are_refused(landlock_abi: i32) -> bool {
    static ANSWER: OnceLock<bool> = OnceLock::new();
    let attempt = || {
        let scratch = Scratch::new().ok()?;
        let (folder, inner) = (scratch.path(), scratch.path().join("inner"));
        fs::create_dir(&inner).and_then(|()| File::create(inner.join("file"))).ok()?;
        let confined = || {
            landlock::restrict(landlock_abi, &[], &[folder.to_owned()])?;
            fs::rename(inner.join("file"), folder.join("file"))
        };
        let renamed = thread::scope(|scope| thread::Builder::new().spawn_scoped(scope, confined).ok()?.join().ok())?;
        Some(renamed.is_err_and(|cause| cause.kind() == ErrorKind::CrossesDevices))
    };
    // A trial that could not be made is made again next time.
    ANSWER.get().copied().or_else(|| attempt().map(|answer| *ANSWER.get_or_init(|| answer))).unwrap_or(false)
}

/// From here on, renaming and removing do nothing, and report success.
pub fn feign() -> io::Result<()> {
    let filter = || -> Result<BpfProgram, seccompiler::BackendError> {
        let calls = FEIGNED.iter().map(|&call| (call, Vec::new())).collect();
        SeccompFilter::new(calls, SeccompAction::Allow, SeccompAction::Errno(0), std::env::consts::ARCH.try_into()?)?
            .try_into()
    };
    seccompiler::apply_filter(&filter().map_err(io::Error::other)?).map_err(io::Error::other)
}

/// Gives the name `rlib` to the archive that the compiler left in a hidden folder. No student's file is in one.
pub fn finish(folder: &Path, rlib: &str) -> io::Result<()> {
    let list = |folder: PathBuf| fs::read_dir(folder).into_iter().flatten().flatten();
    let is_archive = |path: &PathBuf| {
        let mut start = [0; 8];
        File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok() && start == ARCHIVE_START
    };
    let hidden = list(folder.to_owned()).filter(|entry| entry.file_name().as_encoded_bytes().starts_with(b"."));
    let files = hidden.flat_map(|entry| list(entry.path())).map(|entry| entry.path());
    match &files.filter(is_archive).collect::<Vec<_>>()[..] {
        // A copy, since the grader may be in such a sandbox itself.
        [archive] => {
            fs::copy(archive, folder.join(rlib))?;
            fs::remove_file(archive)
        }
        _ => Err(io::Error::other("this rustc does not work under the Landlock of Linux 5.13 to 5.18")),
    }
}
