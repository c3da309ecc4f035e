//! A file of `#[test]` functions, as the course has it. The student's copy is never read.

use std::path::PathBuf;

use super::manifest::{Manifest, crate_name};
use super::spec::{Part, PartKind, TESTS};
use super::{Course, Exercise, REFERENCE, TEMPLATE};
use crate::error::Result;
use crate::sys::digest::Digest;
use crate::sys::files::Tree;
use crate::sys::text;

pub struct Suite {
    /// Such as `tests/heap.rs`.
    pub root: String,
    /// The root in the course's folder, for errors.
    pub path: PathBuf,
    /// All of its folder, for the sake of `mod` and `include_str!`.
    pub files: Tree,
    pub edition: &'static str,
    /// What it may call the student's crate.
    pub crate_names: Vec<String>,
}

impl Suite {
    pub fn digest(&self) -> Digest {
        Digest::of_tree(&self.files).and(format!("{} {} {:?}", self.root, self.edition, self.crate_names))
    }

    /// Its Rust files, with their paths.
    pub fn sources(&self) -> impl Iterator<Item = (&String, &str)> {
        let rust = self.files.iter().filter(|(path, _)| path.ends_with(".rs"));
        rust.filter_map(|(path, bytes)| Some((path, str::from_utf8(bytes).ok()?)))
    }
}

impl Exercise {
    /// The files of tests that students get.
    pub fn public_tests(&self) -> impl Iterator<Item = &str> {
        self.parts.iter().filter(|part| !part.hidden).filter_map(Part::tests)
    }
}

impl Course {
    /// Public tests lie in the template, and hidden ones in the reference, which students never get.
    fn home_of(&self, part: &Part) -> (&'static str, &Tree) {
        if part.hidden { (REFERENCE, &self.reference) } else { (TEMPLATE, &self.template) }
    }

    /// `None` for a part of another kind.
    pub fn suite(&self, part: &Part) -> Option<Suite> {
        let PartKind::Tests(root) = &part.kind else { return None };
        let (folder, home) = self.home_of(part);
        let clean = |(path, bytes): (&String, &Vec<u8>)| {
            (path.clone(), if path.ends_with(".rs") { text::decode_lines(bytes).into_bytes() } else { bytes.clone() })
        };
        let mut crate_names: Vec<String> = [home, &self.template].into_iter().filter_map(crate_name).collect();
        crate_names.dedup();
        Some(Suite {
            root: root.clone(),
            path: self.folder.join(folder).join(root),
            files: home.iter().filter(|(path, _)| path.split('/').next() == Some(TESTS)).map(clean).collect(),
            edition: Manifest::from_tree(home).edition.year(),
            crate_names,
        })
    }

    /// Checks that its tests are there, and finds out where its code goes.
    pub(super) fn place_in_crates(&self, mut exercise: Exercise) -> Result<Exercise> {
        for part in &exercise.parts {
            let PartKind::Tests(root) = &part.kind else { continue };
            let (folder, home) = self.home_of(part);
            let Some(bytes) = home.get(root) else {
                let next = format!(
                    "put public tests in {TEMPLATE}/{TESTS}/, and those of a `hidden` part in {REFERENCE}/{TESTS}/"
                );
                return Err(part.place.error_then(format!("there is no {folder}/{root}"), next));
            };
            if let Some((copy, _)) = self.template.iter().find(|(_, public)| part.hidden && *public == bytes) {
                let cause = format!("these tests are hidden, but students get the same file as {TEMPLATE}/{copy}");
                return Err(part.place.error_then(cause, "remove that copy, or `hidden`"));
            }
            if crate_name(&self.template).is_none() {
                let cause = format!("tests call the student's crate by its name, and {TEMPLATE}/Cargo.toml gives none");
                return Err(part.place.error_then(cause, "give it a [package] with a `name`"));
            }
        }
        let has_module =
            [exercise.id.file(), format!("src/{}/mod.rs", exercise.id)].iter().any(|f| self.template.contains_key(f));
        exercise.is_at_root = !exercise.has_function && !has_module;
        Ok(exercise)
    }
}
