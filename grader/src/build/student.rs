//! Compiling a student's crate alone. Its errors are what the student is shown.

use super::diagnostics::CompileError;
use super::harness::STUDENT_CRATE;
use super::rustc::{Compiled, Reach, Rustc, words};
use super::{Runtime, Target, outside, trimming, width};
use crate::error::Result;
use crate::submission::Sources;
use crate::sys::files::Tree;
use crate::sys::scratch::Scratch;
use crate::sys::staging;

/// The second refuses every `extern` block, through which code could name a file to the linker.
const SAFE_ONLY: &str = "-Funsafe_code -Fmissing_unsafe_on_extern";

/// In its folder, with the source that it was made from.
pub struct StudentRlib {
    pub folder: Scratch,
    pub tree: Tree,
}

pub enum Failure {
    Errors(Vec<CompileError>),
    BlewUp,
    ReadOutside(String),
}

/// Those of every call that compiles the crate.
pub fn flags(sources: &Sources, target: Target<'_>) -> Vec<String> {
    let edition = sources.manifest.edition.year();
    let own = format!("{} --edition={edition} --crate-name={STUDENT_CRATE} {SAFE_ONLY}", trimming::ROOT);
    [words(&own), target.flags()].concat()
}

/// A marked tree comes with its name for the runtime.
pub fn compile(
    rustc: &Rustc,
    tree: Tree,
    sources: &Sources,
    target: Target<'_>,
    runtime: Option<(&str, &Runtime)>,
) -> Result<Result<StudentRlib, Failure>> {
    let folder = Scratch::new()?;
    let own_names = staging::write(folder.path(), &tree)?;
    let mut flags = [flags(sources, target), words("--crate-type=rlib --emit=link"), own_names].concat();
    let mut reach = Reach::default();
    if let Some((name, runtime)) = runtime {
        flags.push(format!("--extern={name}={}", runtime.path().display()));
        reach.readable.push(runtime.path());
    }
    Ok(match outside::compile(rustc, folder.path(), &flags, &reach, &tree)? {
        Err(path) => Err(Failure::ReadOutside(path)),
        Ok(Compiled::Done) => Ok(StudentRlib { folder, tree }),
        Ok(Compiled::Errors(mut errors)) => {
            if runtime.is_none() {
                width::mark(rustc, folder.path(), &flags, &mut errors)?;
            }
            Err(Failure::Errors(errors))
        }
        Ok(Compiled::BlewUp) => Err(Failure::BlewUp),
    })
}
