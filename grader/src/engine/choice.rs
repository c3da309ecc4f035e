//! The engines by name, and which of them this program has.

use std::fmt;
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::Backend;
use crate::error::{Error, Result};
use crate::sys::confine::Protections;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum Engine {
    /// Machine code in a confined process, on Linux only
    Native,
    /// WebAssembly, alike on every system
    Wasm,
}

impl Engine {
    /// What is used where nobody chooses.
    pub const USUAL: Self = if cfg!(target_os = "linux") { Self::Native } else { Self::Wasm };

    /// All that there was before a report or a saved run named its engine.
    pub fn of_old_files() -> Self {
        Self::Native
    }

    /// What rustc compiles for, if not for this machine.
    pub fn target(self) -> Option<&'static str> {
        match self {
            Self::Native => None,
            Self::Wasm => Some("wasm32-unknown-unknown"),
        }
    }

    /// `sysroot` is the compiler's.
    #[allow(unused_variables)] // Each engine needs only some.
    pub fn open(self, sysroot: &Path, protections: Protections) -> Result<Box<dyn Backend>> {
        match self {
            #[cfg(target_os = "linux")]
            Self::Native => Ok(Box::new(super::native::Native::find(sysroot, protections)?)),
            #[cfg(any(feature = "wasm", not(target_os = "linux")))]
            Self::Wasm => Ok(Box::new(super::wasm::Wasm::find(sysroot)?)),
            #[allow(unreachable_patterns)] // Where both are built in.
            _ => Err(self.absence()),
        }
    }

    fn absence(self) -> Error {
        match self {
            Self::Native => Error::input(
                "the native engine runs on Linux only",
                "use `--engine wasm`, or leave out --engine and GRADER_ENGINE",
            ),
            Self::Wasm => Error::input(
                "this grader was built without the wasm engine",
                "use `--engine native`, or install it again with `cargo install --locked --path grader --features wasm`",
            ),
        }
    }
}

impl fmt::Display for Engine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Native => "native",
            Self::Wasm => "wasm",
        })
    }
}
