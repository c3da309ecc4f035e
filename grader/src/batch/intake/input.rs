//! Lists the entries of a class, and takes those of an archive out of it.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::Write;
use std::path::Path;

use super::archive::Walk;
use super::entry::Role;
use super::folder;
use super::layout::{ClassEntry, Outline};
use super::limits::Allowance;
use super::subfolders::{self, Listing, Place, Subfolders};
use super::trouble::Trouble;
use super::unpacked::Unpacked;
use crate::error::{Error, Result};

/// For each entry of an archive, its submission and the name it has inside that.
pub type Owners<'a> = BTreeMap<&'a [String], (usize, Option<String>)>;

pub fn list_folder(input: &Path, out: &Path) -> Result<Listing> {
    let (outline, mut levels) = folder::survey(input, out)?;
    let (depth, strays) = class_level(input, &outline, 0)?;
    let mut listing = Listing { entries: Vec::new(), strays };
    for (entry, path) in levels.swap_remove(depth) {
        listing.add(entry, path, 0);
    }
    Ok(listing)
}

pub fn list_archive(input: &Path) -> Result<Listing, Trouble> {
    let file = open(input)?;
    let (mut outline, mut subfolders) = (Outline::default(), Subfolders::default());
    subfolders::names(&file, |path, is_folder| {
        outline.add(path, is_folder);
        subfolders.note(path);
    })?;
    // An archive of a folder starts with that folder's own name.
    let (depth, mut strays) = class_level(input, &outline, 1).map_err(Trouble::Fault)?;
    if subfolders.reach(depth + 1) {
        let listing = subfolders.list(input, &file, depth)?;
        strays.extend(listing.strays.into_iter().filter(|stray| stray.contains('/')));
        return Ok(Listing { entries: listing.entries, strays });
    }
    let wrappers: Vec<String> =
        outline.levels[..depth].iter().filter_map(|level| Some(level.sole_folder()?.name.clone())).collect();
    let entry = |entry: ClassEntry| {
        let path = [&wrappers[..], std::slice::from_ref(&entry.name)].concat();
        (entry, Place::Packed(input.to_owned(), path))
    };
    Ok(Listing { entries: outline.levels.swap_remove(depth).members.into_iter().map(entry).collect(), strays })
}

pub fn unpack(archive: &Path, owners: &Owners<'_>, unpacked: &mut Unpacked) -> Result<(), Trouble> {
    let route = |path: &[String]| {
        (1..=path.len()).find_map(|length| {
            let (submission, inner) = owners.get(&path[..length])?;
            Some((*submission, [inner.as_slice(), &path[length..]].concat()))
        })
    };
    Walk {
        allowance: &Allowance::for_class(),
        wanted: &|path| route(path).is_some_and(|(_, inner)| Role::of(&inner).is_read()),
        visit: &mut |path, content| route(path).map_or(Ok(()), |(owner, inner)| unpacked.add(owner, &inner, content)),
    }
    .through(&open(archive)?)?;
    unpacked.flush().map_err(Trouble::no_room)
}

fn open(archive: &Path) -> Result<File, Trouble> {
    File::open(archive).map_err(|cause| Trouble::Fault(Error::reading(archive, cause)))
}

/// The depth of the submissions, and the stray files down to there.
fn class_level(input: &Path, outline: &Outline, lone_depth: usize) -> Result<(usize, Vec<String>)> {
    let Some(depth) = outline.class_depth(lone_depth) else {
        let next = "grade it with `grader check`, or name the folder that holds one folder for each student";
        return Err(Error::in_file(input, "this is one student's work, not a class", next));
    };
    if outline.levels.get(depth).is_none_or(|level| level.members.is_empty()) {
        let next = "name a learning platform's download, or a folder with a folder or an archive for each student";
        return Err(Error::in_file(input, "it holds no submission", next));
    }
    Ok((depth, outline.levels[..=depth].iter().flat_map(|level| level.strays.iter().cloned()).collect()))
}
