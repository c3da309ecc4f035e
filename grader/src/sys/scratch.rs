//! Private temporary folders that do not outlive the run.

use std::fs::{self, File};
use std::path::Path;
use std::sync::Once;

use tempfile::TempDir;

use super::interrupt::{self, Guard, Litter};
use super::os;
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
                let folder = os::private_temporary().prefix(PREFIX).tempdir_in(&parent)?;
                let litter = Litter::Path(folder.path().to_owned());
                Ok((folder, litter))
            })?;
            let lock = os::folder_lock(folder.path())?;
            if lock.lock().is_ok() {
                File::create(folder.path().join(MARKER))?;
            }
            Ok(Self { folder, _lock: lock, _guard: guard })
        };
        make().map_err(|cause: std::io::Error| {
            Error::fault(
                format!("{}: cannot make a temporary folder: {cause}", parent.display()),
                format!("free some space there, or set {} to another folder", os::TEMP_VARIABLE),
            )
        })
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
    }
}

/// Removes this user's scratch folders whose process is gone.
fn sweep(parent: &Path) {
    for entry in fs::read_dir(parent).into_iter().flatten().flatten() {
        let path = entry.path();
        let abandoned = entry.file_name().to_string_lossy().starts_with(PREFIX)
            && os::is_own_folder(&path)
            && path.join(MARKER).exists()
            && os::folder_lock(&path).is_ok_and(|lock| lock.try_lock().is_ok());
        if abandoned {
            let _ = fs::remove_dir_all(path);
        }
    }
}
