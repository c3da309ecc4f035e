//! The WebAssembly engine: a module, run by Wasmtime inside the grader's own process.

mod imports;
mod instance;
mod rewrite;
mod settings;
pub mod translate;

use std::collections::BTreeSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::{Backend, Finished, Linker, Runner, SPARE_BYTES, fault, mib, shipped_linker, whole_stack};
use crate::course::spec::Limits;
use crate::error::{Error, Result};
use crate::sys::confine::Jail;
use crate::sys::rust::on_path;

/// All that a 32-bit pointer can name.
const ADDRESSES: u64 = 1 << 32;

pub struct Wasm {
    linker: Linker,
}

impl Wasm {
    pub fn find(sysroot: &Path) -> Result<Self> {
        // A Rust from a package manager leaves the linker to LLVM's own package.
        let program = shipped_linker(sysroot).or_else(|| on_path("wasm-ld").next()).ok_or_else(|| {
            Error::fault(
                format!(
                    "no linker was found: {} has no `rust-lld`, and there is no `wasm-ld` on PATH",
                    sysroot.display()
                ),
                "install Rust with rustup (https://rustup.rs), or install your system's package `lld`",
            )
        })?;
        let real = program.canonicalize().unwrap_or_else(|_| program.clone());
        let libraries = real.ancestors().nth(2).map(|prefix| prefix.join("lib"));
        Ok(Self {
            linker: Linker { program, files: libraries.into_iter().chain([real]).collect(), variables: Vec::new() },
        })
    }
}

impl Backend for Wasm {
    fn linker(&self) -> &Linker {
        &self.linker
    }

    fn link_flags(&self, wrapped: &BTreeSet<String>, limits: Limits) -> Result<Vec<String>> {
        // The stack comes first, so that it overflows into nothing and not into the counters.
        let own =
            [format!("-zstack-size={}", whole_stack(fitting(limits)?)), "--stack-first".into(), "--threads=1".into()];
        let wraps = wrapped.iter().map(|name| format!("--wrap={name}"));
        Ok(own.into_iter().chain(wraps).map(|argument| format!("-Clink-arg={argument}")).collect())
    }

    fn finish(&self, folder: &Path, jail: Jail, patience: Duration) -> Result<Finished> {
        translate::in_child(folder, jail, patience)
    }

    fn library_format(&self) -> String {
        let mut hasher = DefaultHasher::new();
        settings::for_translating().iter().for_each(|engine| engine.precompile_compatibility_hash().hash(&mut hasher));
        hasher.finish().to_string()
    }

    fn runner(&self, library: PathBuf, limits: Limits) -> Result<Box<dyn Runner>> {
        let loaded = instance::Sandbox::new(&library, fitting(limits)?);
        Ok(Box::new(loaded.map_err(|cause| fault(to_io(cause)))?))
    }

    /// A module can reach nothing but its imports, and `build/outside.rs` answers for the compiler.
    fn missing_protections(&self) -> Vec<String> {
        Vec::new()
    }
}

/// A module's memory never shrinks, and a vector that grows leaves holes as large as itself.
fn whole_memory(limits: Limits) -> u64 {
    whole_stack(limits) + 2 * mib(limits.memory_mib) + SPARE_BYTES
}

fn fitting(limits: Limits) -> Result<Limits> {
    if whole_memory(limits) < ADDRESSES {
        return Ok(limits);
    }
    Err(Error::input(
        format!(
            "this exercise allows {} MiB of heap and {} MiB of stack, which the wasm engine cannot give",
            limits.memory_mib, limits.stack_mib
        ),
        "lower `memory_mib` or `stack_mib` in its spec, or grade it on Linux with `--engine native`",
    ))
}

pub fn to_io(cause: wasmtime::Error) -> io::Error {
    io::Error::other(format!("{cause:#}"))
}
