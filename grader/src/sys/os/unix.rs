//! Linux and macOS.

use std::fs::{self, DirBuilder, File, Permissions};
use std::os::unix::fs::{DirBuilderExt, FileExt, MetadataExt, PermissionsExt};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command};
use std::{io, thread};

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::process::{Pid, Signal, WaitId, WaitIdOptions, geteuid, kill_process_group, waitid};
use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
use signal_hook::iterator::Signals;

use crate::sys::env;

/// The variable that names the folder for temporary files.
pub const TEMP_VARIABLE: &str = "TMPDIR";

/// A process and all that it starts.
#[derive(Clone)]
pub struct Group(Pid);

impl Group {
    pub fn spawn(command: &mut Command) -> io::Result<(Child, Self)> {
        let child = command.process_group(0).spawn()?;
        let group = Self(Pid::from_child(&child));
        Ok((child, group))
    }

    pub fn kill(&self) {
        let _ = kill_process_group(self.0, Signal::KILL);
    }

    /// For a thread that does not hold the [`Child`]. The exit status is left for the one that does.
    pub fn kill_and_wait(&self) {
        self.kill();
        let _ = waitid(WaitId::Pid(self.0), WaitIdOptions::EXITED | WaitIdOptions::NOWAIT);
    }
}

/// Runs `clean_up` on an interrupt, a hang-up or a request to terminate, and exits while its result is held.
pub fn on_interrupt<Held: 'static>(clean_up: fn() -> Held) -> io::Result<()> {
    let mut signals = Signals::new([SIGINT, SIGTERM, SIGHUP])?;
    thread::Builder::new().name("signals".into()).spawn(move || {
        if let Some(signal) = signals.forever().next() {
            let _held = clean_up();
            let _ = signal_hook::low_level::emulate_default_handler(signal);
            std::process::exit(128 + signal);
        }
    })?;
    Ok(())
}

/// Whether standard output is a pipe or a terminal whose other end has gone.
pub fn is_stdout_closed() -> bool {
    let stdout = io::stdout();
    // macOS reports a hang-up only beside an event that was asked for.
    let mut watched = [PollFd::new(&stdout, PollFlags::OUT)];
    // macOS answers "invalid" for a terminal that is well.
    poll(&mut watched, Some(&Timespec::default())).is_ok()
        && watched[0].revents().intersects(PollFlags::HUP | PollFlags::ERR)
}

/// Whether the terminal obeys escape codes, unless `TERM` denies it.
pub fn enable_escape_codes() -> bool {
    true
}

pub fn cache_folder() -> Option<PathBuf> {
    user_folder("XDG_CACHE_HOME", if cfg!(target_os = "macos") { "Library/Caches" } else { ".cache" })
}

/// For what is small, and worth keeping between runs.
pub fn state_folder() -> Option<PathBuf> {
    user_folder(
        "XDG_STATE_HOME",
        if cfg!(target_os = "macos") { "Library/Application Support" } else { ".local/state" },
    )
}

fn user_folder(variable: &str, in_home: &str) -> Option<PathBuf> {
    Some(env::path(variable).or_else(|| Some(env::path("HOME")?.join(in_home)))?.join("grader"))
}

/// Makes `folder` if need be, and tells whether it is closed to other users.
pub fn make_private(folder: &Path) -> bool {
    let _ = DirBuilder::new().recursive(true).mode(0o700).create(folder);
    is_own_folder(folder) && fs::symlink_metadata(folder).is_ok_and(|meta| meta.mode() & 0o077 == 0)
}

/// Whether this is a folder, not a link to one, and this user's.
pub fn is_own_folder(folder: &Path) -> bool {
    fs::symlink_metadata(folder).is_ok_and(|meta| meta.is_dir() && meta.uid() == geteuid().as_raw())
}

/// For a temporary folder that is closed to other users.
pub fn private_temporary() -> tempfile::Builder<'static, 'static> {
    temporary(0o700)
}

/// For a temporary file that is to become an ordinary one.
pub fn ordinary_temporary() -> tempfile::Builder<'static, 'static> {
    temporary(0o666)
}

fn temporary(mode: u32) -> tempfile::Builder<'static, 'static> {
    let mut builder = tempfile::Builder::new();
    builder.permissions(Permissions::from_mode(mode));
    builder
}

/// The file whose lock stands for a lock on `folder`.
pub fn folder_lock(folder: &Path) -> io::Result<File> {
    File::open(folder)
}

/// Whether a file could not be replaced because another program has it open. That never stops it here.
pub fn is_in_use(_: &io::Error) -> bool {
    false
}

/// Reads at a position of its own, so that threads can share the file.
pub fn read_at(file: &File, buffer: &mut [u8], position: u64) -> io::Result<usize> {
    file.read_at(buffer, position)
}
