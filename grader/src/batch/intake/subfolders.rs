//! Looks through the folders and zips that gather several students of a Moodle download, such as `late/`.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::File;
use std::path::{Path, PathBuf};

use super::archive::Walk;
use super::entry::{Content, Role};
use super::layout::{ClassEntry, MAX_WRAPPERS};
use super::limits::Allowance;
use super::trouble::Trouble;
use super::{folder, platform};
use crate::batch::out_folder;

/// Where an entry of the class is.
pub enum Place {
    Disk(PathBuf),
    /// An archive, and the path in it.
    Packed(PathBuf, Vec<String>),
}

#[derive(Default)]
pub struct Listing {
    pub entries: Vec<(ClassEntry, Place)>,
    pub strays: Vec<String>,
}

impl Listing {
    /// Adds what is at `path`, or its contents if Moodle named any of them. Returns whether it did name any.
    pub fn add(&mut self, entry: ClassEntry, path: PathBuf, depth: usize) -> bool {
        let named = platform::moodle(&entry.name).is_some();
        let may_hold_students = !named && depth < MAX_WRAPPERS && !path.is_symlink() && !entry.is_part_of_crate();
        let Some(subfolder) = may_hold_students.then(|| Self::of_subfolder(&entry, &path, depth)).flatten() else {
            self.entries.push((entry, Place::Disk(path)));
            return named;
        };
        self.entries.extend(subfolder.entries);
        self.strays.extend(subfolder.strays.iter().map(|stray| format!("{}/{stray}", entry.name)));
        true
    }

    /// What cannot be read is not looked through: it gets a row that says why.
    fn of_subfolder(entry: &ClassEntry, path: &Path, depth: usize) -> Option<Self> {
        if !entry.is_folder {
            let file =
                (entry.name.to_lowercase().ends_with(".zip") && path.is_file()).then(|| File::open(path))?.ok()?;
            let mut subfolders = Subfolders::default();
            names(&file, |inner, _| subfolders.note(inner)).ok()?;
            return subfolders.reach(0).then(|| subfolders.list(path, &file, 0))?.ok();
        }
        // The feedback.zip of an earlier run has Moodle's names too.
        if out_folder::has_a_run(path) {
            return None;
        }
        let (mut listing, mut named) = (Self::default(), false);
        for (name, child) in folder::children(path).ok()? {
            let entry = ClassEntry { name, is_folder: child.is_symlink() || child.is_dir() };
            match entry {
                _ if entry.is_clutter() || entry.name == "node_modules" => {}
                _ if entry.is_stray() => listing.strays.push(entry.name),
                _ => named |= listing.add(entry, child, depth + 1),
            }
        }
        named.then_some(listing)
    }
}

/// The folders of an archive that hold an entry named by Moodle, at any depth.
#[derive(Default)]
pub struct Subfolders(BTreeSet<Vec<String>>);

impl Subfolders {
    pub fn note(&mut self, path: &[String]) {
        let named = path.iter().take(MAX_WRAPPERS + 1).position(|name| platform::moodle(name).is_some());
        if let Some(depth) = named.filter(|&depth| Role::of(&path[..depth]) != Role::Clutter) {
            self.0.extend((0..=depth).map(|length| path[..length].to_vec()));
        }
    }

    /// Whether any of them lies this deep.
    pub fn reach(&self, depth: usize) -> bool {
        self.0.iter().any(|subfolder| subfolder.len() >= depth)
    }

    /// The entries at `depth`, with each subfolder replaced by what it holds.
    pub fn list(&self, archive: &Path, file: &File, depth: usize) -> Result<Listing, Trouble> {
        let mut found = BTreeMap::new();
        names(file, |path, is_folder| {
            if let Some(length) = (depth + 1..=path.len()).find(|&length| !self.0.contains(&path[..length]))
                && self.0.contains(&path[..length - 1])
            {
                found.insert(path[..length].to_vec(), is_folder || length < path.len());
            }
        })?;
        let mut listing = Listing::default();
        for (path, is_folder) in found {
            let entry = ClassEntry { name: path[path.len() - 1].clone(), is_folder };
            match entry {
                _ if entry.is_clutter() => {}
                _ if entry.is_stray() => listing.strays.push(path[depth..].join("/")),
                _ => listing.entries.push((entry, Place::Packed(archive.to_owned(), path))),
            }
        }
        Ok(listing)
    }
}

/// Visits the path of each entry, and whether it is a folder.
pub fn names(file: &File, mut visit: impl FnMut(&[String], bool)) -> Result<(), Trouble> {
    let mut note = |path: &[String], content: Content<'_>| {
        // A link stands where a student's folder might, and so gets a row.
        visit(path, matches!(content, Content::Folder | Content::Link(_)));
        Ok(())
    };
    Walk { allowance: &Allowance::for_class(), wanted: &|_| false, visit: &mut note }.through(file)
}
