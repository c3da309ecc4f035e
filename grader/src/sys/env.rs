//! What the environment's variables name.

use std::env;
use std::path::PathBuf;

/// The file or folder that an environment variable names, unless it is empty.
pub fn path(variable: &str) -> Option<PathBuf> {
    env::var_os(variable).filter(|value| !value.is_empty()).map(PathBuf::from)
}
