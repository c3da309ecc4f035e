//! The runtime crate, compiled by the user's own rustc.

use std::path::PathBuf;

use include_dir::{Dir, include_dir};

use super::rustc::{self, Compiled, Rustc};
use crate::course::embedded;
use crate::error::{Error, Result};
use crate::sys::files;
use crate::sys::scratch::Scratch;

static SOURCES: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/embedded/runtime");

const FILE: &str = "libgrader_runtime.rlib";
/// The C functions that the runtime stands in for.
const WRAPPED: [&str; 7] = ["memcpy", "memmove", "memset", "memcmp", "bcmp", "getrandom", "pthread_create"];

pub struct Runtime {
    folder: Scratch,
    /// The mangled names of std's functions behind `print!` and `eprint!`.
    print_symbols: Vec<String>,
}

impl Runtime {
    /// Gives the bytes of the rlib.
    pub fn compile(rustc: &Rustc) -> Result<Vec<u8>> {
        let folder = Scratch::new()?;
        files::write_scratch_tree(folder.path(), &embedded::tree(&SOURCES))?;
        let flags = "lib.rs --edition=2021 --crate-type=rlib --crate-name=grader_runtime --cap-lints=allow \
                     -Copt-level=2 -Cpanic=abort -Ccodegen-units=4 -Cembed-bitcode=no -Cforce-unwind-tables=yes";
        match rustc.run(folder.path(), &super::words(flags), &[])? {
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
        let is_print = |name: &&str| {
            let demangled = rustc_demangle::try_demangle(name).map(|path| format!("{path:#}"));
            matches!(demangled.as_deref(), Ok("std::io::stdio::_print" | "std::io::stdio::_eprint"))
        };
        let names = rlib
            .split(|&byte| byte == 0)
            .filter(|name| name.starts_with(b"_"))
            .filter_map(|name| str::from_utf8(name).ok());
        let mut print_symbols: Vec<String> =
            names.filter(|name| name.contains("print")).filter(is_print).map(String::from).collect();
        print_symbols.sort();
        print_symbols.dedup();
        Ok(Self { folder, print_symbols })
    }

    pub fn path(&self) -> PathBuf {
        self.folder.path().join(FILE)
    }

    /// The linker flag that routes calls through the runtime.
    pub fn link_flag(&self) -> String {
        let wraps = WRAPPED.iter().map(|name| format!("--wrap={name}"));
        let prints =
            self.print_symbols.iter().map(|name| format!("--wrap={name},--defsym=__wrap_{name}=__grader_print"));
        // -Bsymbolic makes the call in each basic block a direct one.
        format!("-Clink-arg=-Wl,-Bsymbolic,{}", wraps.chain(prints).collect::<Vec<_>>().join(","))
    }
}
