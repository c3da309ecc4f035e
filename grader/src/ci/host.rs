//! What a report needs from the machine that a CI job runs on.

use std::env;
use std::fs::File;
use std::io::Write;
use std::path::Path;

use crate::error::{Error, Result};
use crate::sys;
use crate::sys::digest::Digest;
use crate::sys::names::with_slashes;

/// Whether this process is part of a CI job.
pub fn is_ci() -> bool {
    let is_on = |value: std::ffi::OsString| !["", "0", "false"].iter().any(|off| value.eq_ignore_ascii_case(off));
    ["CI", "GITHUB_ACTIONS", "GITLAB_CI"].into_iter().filter_map(env::var_os).any(is_on)
}

/// The root of the Git repository that the canonical path `folder` lies in.
pub fn repository_root(folder: &Path) -> Option<&Path> {
    folder.ancestors().find(|ancestor| ancestor.join(".git").exists())
}

/// The crate's folder from the root of its repository, which is where services look files up.
/// Empty at the root, and outside any repository.
pub fn crate_dir(root: &Path) -> String {
    let Ok(root) = root.canonicalize() else { return String::new() };
    // A job without git gets its files from an archive, with no `.git`.
    let workspaces = ["GITHUB_WORKSPACE", "CI_PROJECT_DIR"].into_iter().filter_map(env::var_os);
    let workspaces = workspaces.filter_map(|folder| Path::new(&folder).canonicalize().ok());
    let mut tops = repository_root(&root).map(Path::to_owned).into_iter().chain(workspaces);
    tops.find_map(|top| root.strip_prefix(top).ok().map(with_slashes)).unwrap_or_default()
}

/// A word that a student's code cannot guess.
pub fn random_token() -> Result<String> {
    let mut bytes = [0; 32];
    getrandom::fill(&mut bytes).map_err(|cause| Error::bug(format!("no random bytes: {cause}")))?;
    Ok(Digest::from(bytes).to_string())
}

/// Adds to the GitHub step summary, if there is one. Other commands of the step share the file.
pub fn append_step_summary(markdown: &str) -> Result<()> {
    let Some(path) = sys::env::path("GITHUB_STEP_SUMMARY") else {
        return Ok(());
    };
    let file = File::options().append(true).create(true).open(&path);
    file.and_then(|mut file| file.write_all(format!("\n{markdown}").as_bytes())).map_err(|e| Error::writing(&path, e))
}
