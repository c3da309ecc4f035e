//! Landlock: no file but those listed, no TCP, and no signal to the outside.

use std::io;
use std::path::PathBuf;

use landlock::{
    ABI, Access, AccessFs, AccessNet, Ruleset, RulesetAttr, RulesetCreatedAttr, RulesetError, RulesetStatus, Scope,
    path_beneath_rules,
};

/// An older kernel enforces the part that it knows, which always includes reading and writing.
const WANTED: ABI = ABI::V6;

/// Restricts this thread and all that it starts. Paths that do not exist are skipped.
pub fn restrict(readable: &[PathBuf], writable: &[PathBuf]) -> io::Result<()> {
    let apply = || -> Result<_, RulesetError> {
        Ruleset::default()
            .handle_access(AccessFs::from_all(WANTED))?
            .handle_access(AccessNet::from_all(WANTED))?
            .scope(Scope::from_all(WANTED))?
            .create()?
            .add_rules(path_beneath_rules(readable, AccessFs::from_read(WANTED)))?
            .add_rules(path_beneath_rules(writable, AccessFs::from_all(WANTED)))?
            .restrict_self()
    };
    match apply().map_err(io::Error::other)?.ruleset {
        RulesetStatus::NotEnforced => Err(io::Error::other("Landlock is not available")),
        _ => Ok(()),
    }
}
