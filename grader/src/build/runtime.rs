//! The runtime crate, compiled by the user's own rustc.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use include_dir::{Dir, include_dir};

use super::precompiled;
use super::rustc::{self, Compiled, Reach, Rustc};
use crate::course::embedded;
use crate::error::{Error, Result};
use crate::sys::files;
use crate::sys::scratch::Scratch;
use crate::sys::staging;

static SOURCES: Dir<'_> = include_dir!("$OUT_DIR/embedded/runtime");

const FILE: &str = "libgrader_runtime.rlib";

pub struct Runtime {
    folder: Scratch,
    /// The functions of libc and of std that it stands in for.
    pub wrapped: BTreeSet<String>,
}

impl Runtime {
    /// Gives the bytes of the rlib.
    pub fn compile(rustc: &Rustc) -> Result<Vec<u8>> {
        let folder = Scratch::new()?;
        staging::write(folder.path(), &embedded::tree(&SOURCES))?;
        // At any lower level, a student's crate would share the runtime's uncounted copies of generic code.
        let mut flags = rustc::words(
            "lib.rs --edition=2021 --crate-type=rlib --crate-name=grader_runtime --cap-lints=allow \
             -Copt-level=2 -Cpanic=abort -Ccodegen-units=4 -Clto=off -Cembed-bitcode=no -Cno-vectorize-loops -Cno-vectorize-slp",
        );
        let variables = precompiled::find(&rustc.toolchain.standard_libraries());
        flags.extend(variables.iter().map(|(word, _)| format!("--cfg={word}")));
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
        let wrapped = precompiled::symbols(rlib).filter_map(|name| name.strip_prefix("__wrap_")).map(String::from);
        Ok(Self { folder, wrapped: wrapped.collect() })
    }

    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    pub fn path(&self) -> PathBuf {
        self.folder().join(FILE)
    }
}
