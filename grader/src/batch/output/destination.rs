//! The output folder, and the checks that keep a run from writing over anything of the teacher's.

use std::fs;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use crate::batch::out_folder::{self, OUTPUTS};
use crate::batch::state::State;
use crate::error::{Error, Result};
use crate::sys::files;
use crate::sys::paths::resolve;

/// How `grades.csv` is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// `a,1.5`
    Commas,
    /// `a;1,5`, which Excel expects wherever decimals take a comma.
    Semicolons,
}

pub struct Destination {
    pub folder: PathBuf,
    pub dialect: Dialect,
    pub jobs: NonZeroUsize,
}

impl Destination {
    /// Refuses a file to be read that the run would write over.
    pub fn spare(&self, input: &Path) -> Result<()> {
        let (input_path, out) = (resolve(input), resolve(&self.folder));
        if OUTPUTS.iter().any(|name| input_path.starts_with(out.join(name))) {
            return Err(Error::in_file(
                input,
                "the results would be written over it",
                "move it, or name another --out",
            ));
        }
        Ok(())
    }

    /// The folder's real path. It may lie beside the submissions, but not be their folder or in one of them.
    pub fn real_folder_beside(&self, input: &Path) -> Result<PathBuf> {
        self.spare(input)?;
        let out = resolve(&self.folder);
        if out.strip_prefix(resolve(input)).is_ok_and(|inside| inside.iter().count() != 1) {
            return Err(Error::in_file(
                &self.folder,
                "it lies among the submissions",
                "name an --out folder outside them",
            ));
        }
        if out.starts_with(resolve(input))
            && !out_folder::has_a_run(&out)
            && fs::read_dir(&out).is_ok_and(|mut d| d.next().is_some())
        {
            return Err(Error::in_file(&self.folder, "it is one of the submissions", "name a new --out folder"));
        }
        Ok(out)
    }

    /// Takes the folder for this run.
    pub fn claim(&self) -> Result<State> {
        if self.folder.exists() && !self.folder.is_dir() {
            return Err(Error::in_file(&self.folder, "this is a file", "name a folder for --out"));
        }
        let taken = OUTPUTS.iter().map(|name| self.folder.join(name)).find(|path| path.symlink_metadata().is_ok());
        if let Some(taken) = taken.filter(|_| !out_folder::has_a_run(&self.folder)) {
            let cause = "it would be written over, and no earlier run of grader made it";
            return Err(Error::in_file(&taken, cause, "move it, or name another --out"));
        }
        State::lock(&self.folder)
    }

    /// Copies the outputs to a new folder beside them, and returns its name.
    pub fn keep_copy(&self) -> Result<String> {
        let is_free = |name: &String| self.folder.join(name).symlink_metadata().is_err();
        let name = (1..).map(|copy| format!("replaced-{copy}")).find(is_free).unwrap_or_default();
        let within = |output: &str| {
            let entries = fs::read_dir(self.folder.join(output)).into_iter().flatten().flatten();
            entries.map(|entry| Path::new(output).join(entry.file_name())).chain([output.into()]).collect::<Vec<_>>()
        };
        for file in OUTPUTS.into_iter().flat_map(within).filter(|file| self.folder.join(file).is_file()) {
            let (from, to) = (self.folder.join(&file), self.folder.join(&name).join(&file));
            let mut source = fs::File::open(&from).map_err(|cause| Error::reading(&from, cause))?;
            files::write_atomic_with(&to, |out| {
                std::io::copy(&mut source, out).map(drop).map_err(|e| Error::writing(&to, e))
            })?;
        }
        Ok(name)
    }

    /// Sets aside an upload that this run does not write, so that old grades are not taken for new ones.
    pub(super) fn retire(&self, name: &str) -> Result<Option<String>> {
        let (path, aside) = (self.folder.join(name), format!("outdated-{name}"));
        if !path.exists() {
            return Ok(None);
        }
        fs::rename(&path, self.folder.join(&aside)).map_err(|cause| Error::writing(&path, cause))?;
        Ok(Some(format!("{name} was from an earlier run, and is now {aside}")))
    }
}
