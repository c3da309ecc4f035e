//! A class that lies in a folder. No symbolic link inside it is followed.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use super::bundle::Bundle;
use super::entry::{Content, Role};
use super::layout::{ClassEntry, MAX_WRAPPERS, Outline};
use super::limits;
use super::limits::Allowance;
use super::names::decode_name;
use super::trouble::Trouble;
use crate::error::{Error, Result};

/// The members of one level of an outline, with where they are.
type Places = Vec<(ClassEntry, PathBuf)>;

/// Outlines `input`, leaving `out` out.
pub fn survey(input: &Path, out: &Path) -> Result<(Outline, Vec<Places>)> {
    let (mut outline, mut levels) = (Outline::default(), Vec::new());
    let (mut folder, mut above) = (input.to_owned(), Vec::new());
    while levels.len() <= MAX_WRAPPERS {
        let listed = match children(&folder) {
            Ok(listed) => listed,
            // A lone student's folder, which gets its row.
            Err(_) if !levels.is_empty() => break,
            Err(cause) => return Err(Error::reading(&folder, cause)),
        };
        let mut level = Vec::new();
        for (name, path) in listed {
            let entry = ClassEntry { name, is_folder: path.is_symlink() || path.is_dir() };
            if path.is_symlink() || !path.canonicalize().is_ok_and(|real| real == out) {
                outline.add(&[&above[..], std::slice::from_ref(&entry.name)].concat(), entry.is_folder);
                level.extend((!entry.is_clutter() && !entry.is_stray()).then_some((entry, path)));
            }
        }
        let sole =
            level.first().filter(|(entry, path)| level.len() == 1 && entry.is_folder && !path.is_symlink()).cloned();
        levels.push(level);
        let Some((entry, path)) = sole else { break };
        above.push(entry.name);
        folder = path;
    }
    Ok((outline, levels))
}

pub fn children(folder: &Path) -> io::Result<Vec<(String, PathBuf)>> {
    let entries =
        fs::read_dir(folder)?.map(|entry| entry.map(|e| (decode_name(e.file_name().as_encoded_bytes()), e.path())));
    let mut entries = entries.collect::<io::Result<Vec<_>>>()?;
    entries.sort();
    Ok(entries)
}

/// Adds the file or folder at `place`, which the submission knows as `path`.
pub fn gather(bundle: &mut Bundle, place: &Path, path: &[String], allowance: &Allowance) -> Result<(), Trouble> {
    let role = Role::of(path);
    if role == Role::Clutter {
        return Ok(());
    }
    allowance.charge(0)?;
    let unreadable = |cause: io::Error| Content::Unreadable(format!("it cannot be read ({cause})"));
    let mut file;
    let content = match place.symlink_metadata() {
        Err(cause) => unreadable(cause),
        Ok(meta) if meta.is_symlink() => match fs::read_link(place) {
            Ok(target) => Content::Link(decode_name(target.as_os_str().as_encoded_bytes())),
            Err(cause) => unreadable(cause),
        },
        // Past the limit it goes on as a file, for the bundle to refuse.
        Ok(meta) if meta.is_dir() && path.len() <= limits::FOLDER_LEVELS => match children(place) {
            Ok(listed) => {
                let visit = |(name, child): (_, PathBuf)| gather(bundle, &child, &[path, &[name]].concat(), allowance);
                return listed.into_iter().try_for_each(visit);
            }
            Err(cause) => unreadable(cause),
        },
        Ok(meta) if meta.is_file() && role.is_read() => match File::open(place) {
            Ok(opened) => {
                file = opened;
                Content::File { size: meta.len(), bytes: &mut file }
            }
            Err(cause) => unreadable(cause),
        },
        Ok(_) => Content::Unread,
    };
    bundle.add(path, content, allowance)
}
