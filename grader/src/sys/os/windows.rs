//! Windows.

mod job;
mod threads;

use std::fs::{self, File};
use std::io;
use std::os::windows::fs::{FileExt, OpenOptionsExt};
use std::path::{Path, PathBuf};

pub use job::Group;
pub use threads::own_time as thread_time;
use windows_sys::Win32::Foundation::{
    ERROR_ACCESS_DENIED, ERROR_LOCK_VIOLATION, ERROR_SHARING_VIOLATION, STATUS_CONTROL_C_EXIT,
};
use windows_sys::Win32::Storage::FileSystem::FILE_FLAG_DELETE_ON_CLOSE;

use crate::sys::env;

/// The variable that names the folder for temporary files.
pub const TEMP_VARIABLE: &str = "TMP";

/// Runs `clean_up` on Ctrl-C, Ctrl-Break or the closing of the console, and exits while its result is held.
pub fn on_interrupt<Held: 'static>(clean_up: fn() -> Held) -> io::Result<()> {
    let handler = move || {
        let _held = clean_up();
        std::process::exit(STATUS_CONTROL_C_EXIT);
    };
    ctrlc::set_handler(handler).map_err(io::Error::other)
}

/// Only a write that fails shows this here.
pub fn is_stdout_closed() -> bool {
    false
}

/// Whether the terminal obeys escape codes, unless `TERM` denies it. A console does so only when asked.
pub fn enable_escape_codes() -> bool {
    // Git Bash's window is no console, and sets TERM.
    anstyle_query::windows::enable_ansi_colors() == Some(true) || std::env::var_os("TERM").is_some()
}

pub fn cache_folder() -> Option<PathBuf> {
    Some(state_folder()?.join("cache"))
}

/// For what is small, and worth keeping between runs.
pub fn state_folder() -> Option<PathBuf> {
    Some(env::path("LOCALAPPDATA")?.join("grader"))
}

/// Makes `folder` if need be, and tells whether it is closed to other users. A folder inherits its
/// access list, and only the user's profile can be relied on for a closed one.
pub fn make_private(folder: &Path) -> bool {
    let _ = fs::create_dir_all(folder);
    let mut profile =
        ["LOCALAPPDATA", "USERPROFILE"].into_iter().filter_map(|name| env::path(name)?.canonicalize().ok());
    is_own_folder(folder) && folder.canonicalize().is_ok_and(|real| profile.any(|root| real.starts_with(root)))
}

/// Whether this is a folder, not a link to one. Each user has a temporary folder of their own.
pub fn is_own_folder(folder: &Path) -> bool {
    fs::symlink_metadata(folder).is_ok_and(|meta| meta.is_dir())
}

/// For a temporary folder, which is as closed to other users as the one that it lies in.
pub fn private_temporary() -> tempfile::Builder<'static, 'static> {
    tempfile::Builder::new()
}

/// For a temporary file that is to become an ordinary one.
pub fn ordinary_temporary() -> tempfile::Builder<'static, 'static> {
    tempfile::Builder::new()
}

/// The file whose lock stands for a lock on `folder`, which cannot be locked itself. It lies beside
/// the folder, since an open file inside would keep that from being removed, and it goes with its process.
pub fn folder_lock(folder: &Path) -> io::Result<File> {
    let mut options = File::options();
    options.write(true).create(true).truncate(false).share_mode(0).custom_flags(FILE_FLAG_DELETE_ON_CLOSE);
    options.open(folder.with_extension("lock"))
}

/// Whether a file could not be replaced because another program has it open.
pub fn is_in_use(error: &io::Error) -> bool {
    let code = error.raw_os_error().map(i32::cast_unsigned);
    matches!(code, Some(ERROR_ACCESS_DENIED | ERROR_SHARING_VIOLATION | ERROR_LOCK_VIOLATION))
}

/// Reads at a position of its own, so that threads can share the file. It moves the position for writing.
pub fn read_at(file: &File, buffer: &mut [u8], position: u64) -> io::Result<usize> {
    file.seek_read(buffer, position)
}
