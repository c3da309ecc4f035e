//! Private temporary folders that do not outlive the run.

use std::fs::{self, File, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::path::Path;
use std::sync::Once;

use tempfile::TempDir;

use super::interrupt::{self, Guard, Litter};
use crate::error::{Error, Result};

const PREFIX: &str = "grader-scratch-";
/// Appears only once its folder is locked, so a sweep cannot take a folder that is being made.
const MARKER: &str = ".locked";

/// Removed when dropped or interrupted; after `kill -9`, by the next run.
pub struct Scratch {
    folder: TempDir,
    _lock: File,
    _guard: Guard,
}

impl Scratch {
    pub fn new() -> Result<Self> {
        static SWEEP: Once = Once::new();
        let parent = std::env::temp_dir();
        SWEEP.call_once(|| sweep(&parent));
        let make = || {
            let (folder, guard) = interrupt::track(|| {
                let folder = tempfile::Builder::new()
                    .prefix(PREFIX)
                    .permissions(Permissions::from_mode(0o700))
                    .tempdir_in(&parent)?;
                let litter = Litter::Path(folder.path().to_owned());
                Ok((folder, litter))
            })?;
            let lock = File::open(folder.path())?;
            if lock.lock().is_ok() {
                File::create(folder.path().join(MARKER))?;
            }
            Ok(Self { folder, _lock: lock, _guard: guard })
        };
        make().map_err(|cause: std::io::Error| {
            Error::fault(
                format!("{}: cannot make a temporary folder: {cause}", parent.display()),
                "free some space there, or set TMPDIR to another folder",
            )
        })
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
    }
}

/// Removes this user's scratch folders whose process is gone.
fn sweep(parent: &Path) {
    let me = rustix::process::geteuid().as_raw();
    for entry in fs::read_dir(parent).into_iter().flatten().flatten() {
        let path = entry.path();
        let abandoned = entry.file_name().to_string_lossy().starts_with(PREFIX)
            && entry.metadata().is_ok_and(|meta| meta.is_dir() && meta.uid() == me)
            && path.join(MARKER).exists()
            && File::open(&path).is_ok_and(|folder| folder.try_lock().is_ok());
        if abandoned {
            let _ = fs::remove_dir_all(path);
        }
    }
}
