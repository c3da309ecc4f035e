//! Looks through the folders and zips that gather several students of a Moodle download, such as `late/`.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::File;
use std::path::{Path, PathBuf};

use super::archive::{Allowance, Walk};
use super::entry::{Content, Role, Trouble};
use super::layout::{MAX_WRAPPERS, Top};
use super::{folder, platform};
use crate::batch::state::State;

/// Where an entry of the class is.
pub enum Place {
    Disk(PathBuf),
    /// An archive, and the path in it.
    Packed(PathBuf, Vec<String>),
}

#[derive(Default)]
pub struct Listing {
    pub entries: Vec<(Top, Place)>,
    pub strays: Vec<String>,
}

impl Listing {
    /// Adds what is at `path`, or its contents if Moodle named any of them. Returns whether it did name any.
    pub fn add(&mut self, top: Top, path: PathBuf, depth: usize) -> bool {
        let named = platform::moodle(&top.name).is_some();
        let may_be_group = !named && depth < MAX_WRAPPERS && !path.is_symlink() && !top.is_part_of_crate();
        let Some(group) = may_be_group.then(|| Self::of_group(&top, &path, depth)).flatten() else {
            self.entries.push((top, Place::Disk(path)));
            return named;
        };
        self.entries.extend(group.entries);
        self.strays.extend(group.strays.iter().map(|stray| format!("{}/{stray}", top.name)));
        true
    }

    /// What cannot be read is no group: it gets a row that says why.
    fn of_group(top: &Top, path: &Path, depth: usize) -> Option<Self> {
        if !top.is_folder {
            let file = (top.name.to_lowercase().ends_with(".zip") && path.is_file()).then(|| File::open(path))?.ok()?;
            let mut groups = Groups::default();
            names(&file, |inner, _| groups.note(inner)).ok()?;
            return groups.reach(0).then(|| groups.list(path, &file, 0))?.ok();
        }
        // The feedback.zip of an earlier run has Moodle's names too.
        if State::exists_in(path) {
            return None;
        }
        let (mut listing, mut named) = (Self::default(), false);
        for (name, child) in folder::children(path).ok()? {
            let top = Top { name, is_folder: child.is_symlink() || child.is_dir() };
            match top {
                _ if top.is_clutter() || top.name == "node_modules" => {}
                _ if top.is_stray() => listing.strays.push(top.name),
                _ => named |= listing.add(top, child, depth + 1),
            }
        }
        named.then_some(listing)
    }
}

/// The folders of an archive that hold an entry named by Moodle, at any depth.
#[derive(Default)]
pub struct Groups(BTreeSet<Vec<String>>);

impl Groups {
    pub fn note(&mut self, path: &[String]) {
        let named = path.iter().take(MAX_WRAPPERS + 1).position(|name| platform::moodle(name).is_some());
        if let Some(depth) = named.filter(|&depth| Role::of(&path[..depth]) != Role::Clutter) {
            self.0.extend((0..=depth).map(|length| path[..length].to_vec()));
        }
    }

    /// Whether any of them lies this deep.
    pub fn reach(&self, depth: usize) -> bool {
        self.0.iter().any(|group| group.len() >= depth)
    }

    /// The entries at `depth`, with each group replaced by what it holds.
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
            let top = Top { name: path[path.len() - 1].clone(), is_folder };
            match top {
                _ if top.is_clutter() => {}
                _ if top.is_stray() => listing.strays.push(path[depth..].join("/")),
                _ => listing.entries.push((top, Place::Packed(archive.to_owned(), path))),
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
