//! Finds the level of the input at which each entry is one student's.

use std::collections::BTreeSet;

use super::entry::{archive_stem, is_clutter};
use super::platform;

/// How many folders around the class are looked through.
pub const MAX_WRAPPERS: usize = 8;
/// What one crate may hold, as against the folders of students.
const USUAL_FOLDERS: [&str; 7] = ["src", "target", "tests", "benches", "examples", "doc", "docs"];

/// A file or folder at a level where students may be.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ClassEntry {
    pub name: String,
    pub is_folder: bool,
}

impl ClassEntry {
    pub fn is_clutter(&self) -> bool {
        // `._x` is the resource fork of `x`; any other name from Moodle is a student's, even one with a leading dot.
        is_clutter(&self.name) && (self.name.starts_with("._") || platform::moodle(&self.name).is_none())
    }

    /// A file that cannot be anyone's submission, such as a README or the roster.
    pub fn is_stray(&self) -> bool {
        let from_platform = || platform::distinctive(&self.name).or_else(|| platform::canvas(&self.name)).is_some();
        !(self.is_folder || self.is_rust() || archive_stem(&self.name).is_some() || from_platform())
    }

    /// No student has this name.
    pub fn is_part_of_crate(&self) -> bool {
        self.is_folder && ["src", "target"].contains(&self.name.as_str())
    }

    pub fn is_rust(&self) -> bool {
        !self.is_folder && self.name.ends_with(".rs")
    }
}

/// The entries at each depth, for as long as a single folder holds all the rest.
#[derive(Default)]
pub struct Outline {
    pub levels: Vec<Level>,
}

#[derive(Default)]
pub struct Level {
    pub members: BTreeSet<ClassEntry>,
    pub strays: BTreeSet<String>,
}

impl Level {
    pub fn sole_folder(&self) -> Option<&ClassEntry> {
        self.members.first().filter(|entry| entry.is_folder && self.members.len() == 1)
    }

    fn is_canvas(&self) -> bool {
        platform::is_canvas(self.members.iter().map(|entry| entry.name.as_str()))
    }

    fn is_download(&self) -> bool {
        self.members.iter().any(|entry| platform::distinctive(&entry.name).is_some()) || self.is_canvas()
    }

    /// `may_be_student` is whether this level's folder could itself be a lone student's.
    fn is_one_students(&self, may_be_student: bool) -> bool {
        let others =
            self.members.iter().filter(|entry| !entry.is_rust() && !USUAL_FOLDERS.contains(&entry.name.as_str()));
        let is_crate = others.count() < 2 || (may_be_student && self.strays.contains("Cargo.toml"));
        (is_crate && self.members.iter().any(|entry| entry.is_folder && entry.name == "src"))
            || (!self.members.is_empty() && self.members.iter().all(ClassEntry::is_rust))
    }
}

impl Outline {
    pub fn add(&mut self, path: &[String], is_folder: bool) {
        for (depth, name) in path.iter().enumerate().take(MAX_WRAPPERS + 1) {
            let entry = ClassEntry { name: name.clone(), is_folder: is_folder || depth + 1 < path.len() };
            if entry.is_clutter() {
                return;
            }
            if depth == self.levels.len() {
                self.levels.push(Level::default());
            }
            let level = &mut self.levels[depth];
            if entry.is_stray() {
                level.strays.insert(entry.name);
                return;
            }
            level.members.insert(entry);
            if level.sole_folder().is_none() {
                return self.levels.truncate(depth + 1);
            }
        }
    }

    /// The depth of the students' entries, or `None` where the whole input is one student's work.
    /// Where there is a single student, their folder is taken to be at most `lone_depth` down.
    pub fn class_depth(&self, lone_depth: usize) -> Option<usize> {
        for (depth, level) in self.levels.iter().enumerate() {
            if level.is_download() {
                return Some(depth);
            } else if level.is_one_students(depth > lone_depth) {
                return depth.checked_sub(1).map(|parent| parent.min(lone_depth));
            } else if level.members.len() > 1 {
                return Some(depth);
            }
        }
        Some(0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::batch::intake::names::split_path;

    fn depth(paths: &[&str]) -> Option<usize> {
        let mut outline = Outline::default();
        paths.iter().for_each(|path| outline.add(&split_path(path.as_bytes()), false));
        outline.class_depth(0)
    }

    #[test]
    fn the_class_is_found_under_wrappers() {
        assert_eq!(depth(&["ada/src/lib.rs", "bob/src/lib.rs"]), Some(0));
        assert_eq!(depth(&["README.txt", "__MACOSX/x/._a", "x/y/ada/src/lib.rs", "x/y/bob.zip"]), Some(2));
        assert_eq!(depth(&["x/Ada_1_assignsubmission_file/a/f.rs", "x/Ada_1_assignsubmission_file/b/f.rs"]), Some(1));
        assert_eq!(depth(&["ada/hw/src/lib.rs", "ada/hw/tests/t.rs"]), Some(0));
        assert_eq!(depth(&["Cargo.toml", "src/lib.rs", "tests/t.rs"]), None);
    }
}
