//! The native engine: a shared library, loaded by a process that the kernel confines.

#[allow(unsafe_code)]
pub mod child;
mod linker;
mod process;

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use linker::Linking;

use super::{Backend, Finished, LIBRARY_FILE, LINKED_FILE, Linker, Runner};
use crate::course::spec::Limits;
use crate::error::{Error, Result};
use crate::sys::confine::{Jail, Protections};

pub struct Native {
    linking: Linking,
    protections: Protections,
}

impl Native {
    pub fn find(sysroot: &Path, protections: Protections) -> Result<Self> {
        Ok(Self { linking: Linking::find(sysroot)?, protections })
    }
}

impl Backend for Native {
    fn linker(&self) -> &Linker {
        self.linking.linker()
    }

    fn use_other_linker(&self) {
        self.linking.use_c_compiler();
    }

    fn link_flags(&self, wrapped: &BTreeSet<String>, _: Limits) -> Result<Vec<String>> {
        // -Bsymbolic makes the call in each basic block a direct one, and -znow makes RELRO full again.
        let wraps = wrapped.iter().map(|name| format!("--wrap={name}"));
        Ok(self.linking.flags(wraps.chain(["-Bsymbolic", "-znow"].map(String::from))))
    }

    fn finish(&self, folder: &Path, _: Jail, _: Duration) -> Result<Finished> {
        let library = folder.join(LIBRARY_FILE);
        fs::rename(folder.join(LINKED_FILE), &library).map_err(|cause| Error::writing(&library, cause))?;
        Ok(Finished::Done)
    }

    fn library_format(&self) -> String {
        std::env::consts::ARCH.to_owned()
    }

    fn runner(&self, library: PathBuf, limits: Limits) -> Result<Box<dyn Runner>> {
        Ok(Box::new(process::Confined::new(library, self.protections, limits).map_err(super::fault)?))
    }

    fn missing_protections(&self) -> Vec<String> {
        self.protections.missing()
    }
}
