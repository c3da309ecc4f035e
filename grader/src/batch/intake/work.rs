//! What comes of a submission's files: work to grade, or a row for the teacher's attention.

use std::path::Path;

use super::assignment::Assignment;
use super::bundle::Bundle;
use super::folder;
use super::limits::Allowance;
use super::locate::Work;
use super::trouble::Trouble;
use super::version::Version;
use crate::error::{Error, Result};

pub enum Intake {
    Ready(Work),
    /// Why the teacher must look at it.
    Attention(String),
}

/// Reads the folder of files that one student sent, as a submission of a class is read.
pub fn read_upload(upload: &Path, assignment: &Assignment) -> Result<Intake> {
    let real = upload.canonicalize().map_err(|cause| Error::reading(upload, cause))?;
    let mut bundle = Bundle::default();
    let gathered = folder::gather(&mut bundle, &real, &[], &Allowance::for_submission());
    find_work(gathered.map(|()| Version { bundle, ..Version::default() }), assignment, true)
}

pub fn find_work(found: Result<Version, Trouble>, assignment: &Assignment, vouched: bool) -> Result<Intake> {
    match found.and_then(|mut found| found.bundle.resolve_links().map(|()| found)) {
        Ok(Version { bundle, origin, note }) => Ok(match (assignment.locate(&bundle, vouched), &origin.commit) {
            (Ok(work), _) => {
                Intake::Ready(Work { notes: note.into_iter().chain(work.notes).collect(), origin, ..work })
            }
            (Err(why), Some(commit)) => {
                Intake::Attention(format!("at {}, the last commit in time: {why}", commit.short()))
            }
            (Err(why), None) => Intake::Attention(why),
        }),
        Err(Trouble::Attention(why)) => Ok(Intake::Attention(why)),
        Err(Trouble::Fault(error)) => Err(error),
    }
}
