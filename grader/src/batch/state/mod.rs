//! What a run keeps in its output folder, so that the next one redoes only what changed.
//!
//! A [`Record`] is saved as soon as its submission is graded. The [`Manifest`] is saved last, and marks a
//! finished run.

mod engine;
mod file;
mod manifest;

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};

pub use self::file::Unusable;
pub use self::manifest::Manifest;

use self::file::{load, save};
use super::adjust::WorkStamps;
use super::identity::SubmissionId;
use super::out_folder::{STATE, remove_files};
use super::record::Record;
use crate::error::{Error, Result};
use crate::sys::digest::Digest;
use crate::sys::files::PARTIAL_PREFIX;

const RECORDS: &str = "submissions";
const MANIFEST: &str = "run";
/// The manifest of the last finished run, while another is under way.
const LAST_MANIFEST: &str = "last-run";
const STAMPS: &str = "stamps";

pub struct State {
    folder: PathBuf,
    /// The kernel releases it however the process ends.
    _lock: Option<File>,
}

impl State {
    /// For reading only. Checksums show whether a run changed it meanwhile.
    pub fn of(out: &Path) -> Self {
        Self { folder: out.join(STATE), _lock: None }
    }

    /// Takes the folder for this run alone.
    pub fn lock(out: &Path) -> Result<Self> {
        let folder = out.join(STATE);
        let path = folder.join("lock");
        let lock = fs::create_dir_all(folder.join(RECORDS)).and_then(|()| File::create(&path));
        let lock = lock.map_err(|cause| Error::writing(out, cause))?;
        lock.try_lock().map_err(|cause| match cause {
            TryLockError::WouldBlock => {
                Error::in_file(out, "another run is writing here", "wait for it to end, or name another --out")
            }
            TryLockError::Error(cause) => Error::fault(
                format!("{}: cannot lock it: {cause}", path.display()),
                "put --out on a file system that supports locks",
            ),
        })?;
        for folder in [out, &folder, &folder.join(RECORDS)] {
            remove_files(folder, |name| name.starts_with(PARTIAL_PREFIX))?;
        }
        Ok(Self { folder, _lock: Some(lock) })
    }

    /// From here until the manifest is saved, the run counts as unfinished.
    pub fn begin(&self) -> Result<()> {
        let path = self.folder.join(MANIFEST);
        match fs::rename(&path, self.folder.join(LAST_MANIFEST)) {
            Err(cause) if cause.kind() != io::ErrorKind::NotFound => Err(Error::writing(&path, cause)),
            _ => Ok(()),
        }
    }

    pub fn finish(&self, manifest: &Manifest) -> Result<()> {
        save(&self.folder.join(MANIFEST), manifest)?;
        remove_files(&self.folder, |name| name == LAST_MANIFEST)
    }

    /// The last run that finished here, even if another has been cut short since.
    pub fn last_run(&self) -> Result<Manifest, Unusable> {
        match self.manifest() {
            Err(Unusable::Absent) => load(&self.folder.join(LAST_MANIFEST)).map(|(manifest, _)| manifest),
            found => found,
        }
    }

    pub fn stamps(&self) -> WorkStamps {
        load(&self.folder.join(STAMPS)).map(|(stamps, _)| stamps).unwrap_or_default()
    }

    pub fn save_stamps(&self, stamps: &WorkStamps) -> Result<()> {
        save(&self.folder.join(STAMPS), stamps).map(drop)
    }

    /// The error says why there is none.
    pub fn manifest(&self) -> Result<Manifest, Unusable> {
        load(&self.folder.join(MANIFEST)).map(|(manifest, _)| manifest)
    }

    /// The record with its checksum.
    pub fn record(&self, id: &SubmissionId) -> Result<(Record, Digest), Unusable> {
        load::<Record>(&self.record_path(id))
            .and_then(|found| if found.0.id == *id { Ok(found) } else { Err(Unusable::Damaged) })
    }

    /// The record exactly as a run left it.
    pub fn record_as_of(&self, id: &SubmissionId, checksum: Digest) -> Result<Record> {
        let found = self.record(id).ok().filter(|(_, found)| *found == checksum);
        found.map(|(record, _)| record).ok_or_else(|| {
            let cause = format!("the saved result of {id} is damaged, missing or being rewritten");
            Error::in_file(&self.record_path(id), cause, "run `grader batch` on that folder again")
        })
    }

    /// Returns the checksum.
    pub fn save_record(&self, record: &Record) -> Result<Digest> {
        save(&self.record_path(&record.id), record)
    }

    fn record_path(&self, id: &SubmissionId) -> PathBuf {
        self.folder.join(RECORDS).join(Digest::of(&id.0).to_string())
    }
}
