//! What a run keeps in its output folder, so that the next one redoes only what changed.
//!
//! Each file is a line of JSON after a header with the format's version and a checksum. A [`Record`] is
//! saved as soon as its submission is graded. The [`Manifest`] is saved last, and marks a finished run.

mod engine;
mod manifest;
mod record;

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};

use serde::Serialize;
use serde::de::DeserializeOwned;

pub use self::manifest::{Manifest, Setup};
pub use self::record::{Graded, Record};

use super::identity::SubmissionId;
use super::term::Stamps;
use crate::error::{Error, Result};
use crate::sys::digest::Digest;
use crate::sys::files::{self, PARTIAL_PREFIX};

const FOLDER: &str = ".grader-state";
const RECORDS: &str = "submissions";
const MANIFEST: &str = "run";
/// The manifest of the last finished run, while another is under way.
const LAST_MANIFEST: &str = "last-run";
const STAMPS: &str = "stamps";
/// Raise the number with any change to what is saved, other than a new optional field.
const FORMAT: &str = "grader-batch-state/1";

pub struct State {
    folder: PathBuf,
    /// The kernel releases it however the process ends.
    _lock: Option<File>,
}

impl State {
    pub fn exists_in(out: &Path) -> bool {
        out.join(FOLDER).is_dir()
    }

    /// For reading only. Checksums show whether a run changed it meanwhile.
    pub fn of(out: &Path) -> Self {
        Self { folder: out.join(FOLDER), _lock: None }
    }

    /// Takes the folder for this run alone.
    pub fn lock(out: &Path) -> Result<Self> {
        let folder = out.join(FOLDER);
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

    pub fn stamps(&self) -> Stamps {
        load(&self.folder.join(STAMPS)).map(|(stamps, _)| stamps).unwrap_or_default()
    }

    pub fn save_stamps(&self, stamps: &Stamps) -> Result<()> {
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unusable {
    Absent,
    OtherFormat,
    Damaged,
}

fn save(path: &Path, value: &impl Serialize) -> Result<Digest> {
    let body = serde_json::to_string(value).map_err(Error::bug)?;
    let checksum = Digest::of(&body);
    write_if_changed(path, &format!("{FORMAT} {checksum}\n{body}")).map(|()| checksum)
}

fn load<T: DeserializeOwned>(path: &Path) -> Result<(T, Digest), Unusable> {
    let text = fs::read_to_string(path)
        .map_err(|cause| if cause.kind() == io::ErrorKind::NotFound { Unusable::Absent } else { Unusable::Damaged })?;
    let (header, body) = text.split_once('\n').ok_or(Unusable::Damaged)?;
    let checksum = Digest::of(body);
    match header.split_once(' ') {
        Some((_, stated)) if stated != checksum.to_string() => Err(Unusable::Damaged),
        Some((FORMAT, _)) => {
            serde_json::from_str(body).map(|value| (value, checksum)).map_err(|_| Unusable::OtherFormat)
        }
        Some(_) => Err(Unusable::OtherFormat),
        None => Err(Unusable::Damaged),
    }
}

/// Leaves an equal file alone, so that its date tells when the result last changed.
pub fn write_if_changed(path: &Path, text: &str) -> Result<()> {
    if fs::read(path).is_ok_and(|old| old == text.as_bytes()) { Ok(()) } else { files::write_atomic(path, text) }
}

/// Removes the files of `folder` that have a name of some kind.
pub fn remove_files(folder: &Path, is_doomed: impl Fn(&str) -> bool) -> Result<()> {
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        if is_doomed(&entry.file_name().to_string_lossy()) {
            fs::remove_file(entry.path()).map_err(|cause| Error::writing(&entry.path(), cause))?;
        }
    }
    Ok(())
}
