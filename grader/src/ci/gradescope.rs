//! The zip that a teacher uploads to Gradescope.

use std::fs;
use std::io::{Cursor, Write};
use std::path::Path;

use minijinja::context;
use zip::write::SimpleFileOptions;
use zip::{DateTime, ZipWriter};

use super::job::Job;
use super::origin::Origin;
use super::{bundled_course, own_binary, templates};
use crate::course::Course;
use crate::error::{Error, Result};
use crate::sys::files::Tree;

/// The files that are the same in every zip. What differs is in `settings.sh`.
const SCRIPTS: [(&str, &str); 2] = [
    ("setup.sh", include_str!("templates/gradescope/setup.sh")),
    ("run_autograder", include_str!("templates/gradescope/run_autograder")),
];
const BINARY: &str = "grader";
const CRATE: &str = "grader.crate";

/// How the grader gets to Gradescope.
pub enum GraderSource<'a> {
    ThisProgram,
    Fetched(Origin),
    /// A file made by `cargo package`.
    Crate(&'a Path),
}

/// Equal inputs give equal bytes.
pub fn archive(course: &Course, job: &Job, grader: &GraderSource) -> Result<Vec<u8>> {
    let mut files = bundled_course(course);
    files.extend(SCRIPTS.map(|(name, script)| (name.to_owned(), templates::script(script))));
    let mut fetched = None;
    match grader {
        GraderSource::ThisProgram => files.extend([(BINARY.to_owned(), own_binary::for_gradescope(job.engine)?)]),
        GraderSource::Crate(path) => files.extend([(CRATE.to_owned(), read_crate(path)?)]),
        GraderSource::Fetched(origin) => {
            files.insert("install-grader.sh".to_owned(), templates::script(origin.script()));
            fetched = Some(origin.context());
        }
    }
    let settings = context! { job => job.context(), grader => fetched, handout => course.is_handout() };
    files.insert(
        "settings.sh".into(),
        templates::fill(include_str!("templates/gradescope/settings.sh.jinja"), settings)?,
    );

    zipped(&files)
}

fn zipped(files: &Tree) -> Result<Vec<u8>> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        let runs = name == BINARY || bytes.starts_with(b"#!/");
        let options = SimpleFileOptions::default().last_modified_time(DateTime::default());
        zip.start_file(name, options.unix_permissions(if runs { 0o755 } else { 0o644 })).map_err(Error::bug)?;
        zip.write_all(bytes).map_err(Error::bug)?;
    }
    Ok(zip.finish().map_err(Error::bug)?.into_inner())
}

/// A wrong file is refused here, rather than minutes into Gradescope's build.
fn read_crate(path: &Path) -> Result<Vec<u8>> {
    let bytes = fs::read(path).map_err(|cause| Error::reading(path, cause))?;
    let names = || -> std::io::Result<Vec<_>> {
        let mut archive = tar::Archive::new(flate2::read::GzDecoder::new(&bytes[..]));
        archive.entries()?.map(|entry| Ok(entry?.path()?.to_string_lossy().into_owned())).collect()
    };
    let is_lock = |name: &String| {
        name.split_once('/').is_some_and(|(top, file)| top.starts_with(env!("CARGO_PKG_NAME")) && file == "Cargo.lock")
    };
    if names().is_ok_and(|names| names.iter().any(is_lock)) {
        Ok(bytes)
    } else {
        let next = "run `cargo package` in the grader's checkout, and name the .crate file in target/package/";
        Err(Error::in_file(path, "this is not a complete package of the grader", next))
    }
}
