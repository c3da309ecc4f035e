//! The runtime crate, compiled by the user's own rustc.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use include_dir::{Dir, include_dir};

use super::recipe;
use super::rustc::{self, Compiled, Reach, Rustc};
use crate::course::embedded;
use crate::error::{Error, Result};
use crate::sys::files;
use crate::sys::scratch::Scratch;
use crate::sys::staging;

static SOURCES: Dir<'_> = include_dir!("$OUT_DIR/embedded/runtime");
/// By the build script. Each has the name of the std that it goes with, which holds a hash of the compiler.
static COMPILED_AHEAD: Dir<'_> = include_dir!("$OUT_DIR/runtimes");

const FILE: &str = "libgrader_runtime.rlib";

pub struct Runtime {
    folder: Scratch,
    /// The functions of libc and of std that it stands in for.
    pub wrapped: BTreeSet<String>,
}

impl Runtime {
    /// Gives the bytes of the rlib.
    pub fn compile(rustc: &Rustc) -> Result<Vec<u8>> {
        let libraries =
            Vec::from_iter(recipe::LIBRARIES.into_iter().flat_map(|start| rustc.toolchain.libraries(start)));
        if let Some(file) = libraries.iter().find_map(|path| COMPILED_AHEAD.get_file(path.file_name()?)) {
            return Ok(file.contents().to_vec());
        }
        let folder = Scratch::new()?;
        staging::write(folder.path(), &embedded::tree(&SOURCES))?;
        let variables = recipe::find(&libraries);
        let flags = recipe::flags(&variables);
        match rustc.run(folder.path(), &flags, &Reach { variables, ..Reach::default() })? {
            Compiled::Done => files::read_own(&folder.path().join(FILE)),
            Compiled::BlewUp => Err(rustc::fault("it ran out of time or memory on the grader's own code")),
            Compiled::Errors(errors) => Err(Error::fault(
                format!("this rustc cannot compile the grader's runtime: {}", errors[0].diagnostic.message),
                "update Rust, with `rustup update stable`",
            )),
        }
    }

    pub fn unpack(rlib: &[u8]) -> Result<Self> {
        let folder = Scratch::new()?;
        files::write_atomic(&folder.path().join(FILE), rlib)?;
        let wrapped = recipe::symbols(rlib).filter_map(|name| name.strip_prefix("__wrap_")).map(String::from);
        Ok(Self { folder, wrapped: wrapped.collect() })
    }

    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    pub fn path(&self) -> PathBuf {
        self.folder().join(FILE)
    }
}
