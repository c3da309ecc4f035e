//! Landlock: no file but those listed, no TCP, and no signal to the outside.

use std::io;
use std::path::PathBuf;

use landlock::{
    ABI, Access, AccessFs, AccessNet, Ruleset, RulesetAttr, RulesetCreatedAttr, RulesetError, RulesetStatus, Scope,
    path_beneath_rules,
};

/// The newest version of Landlock that is asked for. An older kernel enforces the part that it
/// knows, which always includes reading and writing.
pub const NEWEST: i32 = 6;

/// Restricts this thread and all that it starts. Paths that do not exist are skipped.
pub fn restrict(version: i32, readable: &[PathBuf], writable: &[PathBuf]) -> io::Result<()> {
    let abi = ABI::from(version);
    let apply = || -> Result<_, RulesetError> {
        let mut ruleset = Ruleset::default().handle_access(AccessFs::from_all(abi))?;
        if !AccessNet::from_all(abi).is_empty() {
            ruleset = ruleset.handle_access(AccessNet::from_all(abi))?;
        }
        if !Scope::from_all(abi).is_empty() {
            ruleset = ruleset.scope(Scope::from_all(abi))?;
        }
        ruleset
            .create()?
            .add_rules(path_beneath_rules(readable, AccessFs::from_read(abi)))?
            .add_rules(path_beneath_rules(writable, AccessFs::from_all(abi)))?
            .restrict_self()
    };
    match apply().map_err(io::Error::other)?.ruleset {
        RulesetStatus::NotEnforced => Err(io::Error::other("Landlock is not available")),
        _ => Ok(()),
    }
}
