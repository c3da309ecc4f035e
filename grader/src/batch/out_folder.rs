//! The files of an `--out` folder.

use std::fs;
use std::path::Path;

use crate::error::{Error, Result};
use crate::sys::files;

pub const RESULTS: &str = "results.json";
pub const GRADES: &str = "grades.csv";
pub const INDEX: &str = "index.html";
pub const REPORTS: &str = "reports";
pub const WORKSHEET: &str = "worksheet.csv";
pub const FEEDBACK: &str = "feedback.zip";
/// The teacher's pages: each submission with its code, and similar pairs.
pub const TEACHER_PAGES: &str = "teacher-pages";
pub const OUTPUTS: [&str; 7] = [RESULTS, GRADES, INDEX, REPORTS, WORKSHEET, FEEDBACK, TEACHER_PAGES];
/// The saved progress.
pub const STATE: &str = ".grader-state";

/// Whether a run of `batch` or `merge` has written here.
pub fn has_a_run(folder: &Path) -> bool {
    folder.join(STATE).is_dir()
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
