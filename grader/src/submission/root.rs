//! Finds a crate on disk, and the workspace around it.

use std::fs;
use std::path::{Path, PathBuf};

use super::{LIB, MAX_FILE_BYTES, is_clutter};
use crate::course::manifest::{FILE, is_workspace};
use crate::error::{Error, Result};
use crate::sys::text::listed;

/// The root of the crate that `folder` lies in, or of the one member of the workspace that it is.
pub fn find_root(folder: &Path) -> Result<PathBuf> {
    let start = folder.canonicalize().map_err(|e| Error::reading(folder, e))?;
    let is_root = |p: &&Path| p.join(FILE).is_file() || p.join(LIB).is_file();
    let root = if start.join("src").is_dir() { Some(start.as_path()) } else { start.ancestors().find(is_root) };
    let has_sources = |root: &Path| root.join("src").symlink_metadata().is_ok();
    match root {
        Some(root) if has_sources(root) => Ok(root.to_owned()),
        Some(root) if root == start && workspace_in(root).is_some() => sole_member(root),
        Some(root) if root == start => Ok(start),
        _ => Err(no_crate(&start)),
    }
}

/// The manifest of the nearest workspace above a crate.
pub fn workspace_above(root: &Path) -> Option<Vec<u8>> {
    root.ancestors().skip(1).find_map(workspace_in)
}

fn workspace_in(folder: &Path) -> Option<Vec<u8>> {
    let path = folder.join(FILE);
    path.symlink_metadata().ok().filter(|meta| meta.is_file() && meta.len() <= MAX_FILE_BYTES)?;
    fs::read(path).ok().filter(|manifest| is_workspace(manifest))
}

/// A program beside one library is taken to be its runner.
fn sole_member(workspace: &Path) -> Result<PathBuf> {
    let is_crate = |folder: &PathBuf| folder.join(FILE).is_file() && folder.join("src").is_dir();
    let within = |folder: PathBuf| if is_crate(&folder) { vec![folder] } else { subfolders(&folder) };
    let mut members: Vec<PathBuf> = subfolders(workspace).into_iter().flat_map(within).filter(is_crate).collect();
    if members.iter().any(|member| member.join(LIB).is_file()) {
        members.retain(|member| member.join(LIB).is_file());
    }
    members.sort();
    match &members[..] {
        [] => Err(no_crate(workspace)),
        [member] => Ok(member.clone()),
        several => {
            let names =
                several.iter().map(|member| member.strip_prefix(workspace).unwrap_or(member).display().to_string());
            let cause = format!("this is a workspace of several crates: {}", listed(names));
            Err(Error::in_file(workspace, cause, "name the folder of the one with the exercises"))
        }
    }
}

fn subfolders(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let is_wanted = |entry: &fs::DirEntry| {
        entry.file_type().is_ok_and(|kind| kind.is_dir()) && !is_clutter(&entry.file_name().to_string_lossy())
    };
    entries.filter(is_wanted).map(|entry| entry.path()).collect()
}

fn no_crate(folder: &Path) -> Error {
    Error::in_file(
        folder,
        "no crate here: no Cargo.toml with a src/ folder, in it or above it",
        "name your crate's folder, or start one with `grader init DIR`",
    )
}
