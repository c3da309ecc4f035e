//! A course: specs, reference solutions and the student template.

pub mod bound;
pub mod embedded;
pub mod expr;
mod folder;
pub mod handout;
pub mod manifest;
pub mod pointer;
mod selection;
pub mod signature;
pub mod spec;
pub mod statement;
pub mod suite;
mod terms;
pub mod value;

use std::path::{Path, PathBuf};

use handout::Handout;
pub use spec::Exercise;
pub use terms::{ExerciseId, Meter, Points, Seed, Verdict};

use crate::error::{Error, Result};
use crate::sys::digest::Digest;
use crate::sys::files::{self, Tree};
use crate::sys::text::{self, did_you_mean};

pub const EXERCISES: &str = "exercises";
pub const REFERENCE: &str = "reference";
pub const TEMPLATE: &str = "student-template";

pub struct Course {
    /// Names its files in errors. Empty for the built-in course.
    pub folder: PathBuf,
    pub exercises: Vec<Exercise>,
    /// The student's starting crate, by path from its root.
    pub template: Tree,
    /// The crate of model solutions. In a handout, it holds only checkers.
    pub reference: Tree,
    pub handout: Option<Handout>,
    /// The exercises whose specs are broken, and that nobody asked for.
    pub unread: Vec<String>,
}

impl Course {
    /// The course in `folder`, or else the built-in one. With ids in `only`, no other spec needs to be sound.
    pub fn open(folder: Option<&Path>, only: &[String]) -> Result<Self> {
        match folder {
            Some(folder) => Self::from_files(folder, &folder::read(folder)?, only),
            None => Self::from_files(Path::new(""), &embedded::course(), only),
        }
    }

    pub fn from_files(folder: &Path, files: &Tree, only: &[String]) -> Result<Self> {
        let mut course = Self {
            folder: folder.to_owned(),
            exercises: Vec::new(),
            template: files::subtree(files, TEMPLATE),
            reference: files::subtree(files, REFERENCE),
            handout: Handout::read(folder, files)?,
            unread: Vec::new(),
        };
        for (name, bytes) in files::subtree(files, EXERCISES) {
            let path = folder.join(EXERCISES).join(&name);
            if !name.to_lowercase().ends_with(".toml") || name.starts_with('.') {
                continue;
            }
            let id = id_meant(&path.file_stem().unwrap_or_default().to_string_lossy());
            match course.read_spec(&path, &bytes) {
                Ok(exercise) => course.exercises.push(exercise),
                Err(error) if only.is_empty() || only.iter().any(|typed| id_meant(typed) == id) => return Err(error),
                Err(_) => course.unread.push(id),
            }
        }
        course.exercises.sort_by_key(|exercise| (exercise.order.unwrap_or(u32::MAX), exercise.id.clone()));
        let missing = [
            (course.ids().next().is_none(), "exercises/ID.toml"),
            (course.template.is_empty(), "student-template/"),
            (course.reference.is_empty() && !course.is_handout(), "reference/"),
        ];
        match missing.into_iter().find(|(absent, _)| *absent) {
            Some((_, part)) => Err(Error::in_file(
                folder,
                format!("this is not a course: it has no {part}"),
                "name the folder that holds exercises/, or make one with `grader course new DIR`",
            )),
            None => Ok(course),
        }
    }

    fn read_spec(&self, path: &Path, bytes: &[u8]) -> Result<Exercise> {
        let exercise = Exercise::parse(path, &text::decode_lines(bytes), &self.template)?;
        if self.exercises.iter().any(|other| other.id == exercise.id) {
            return Err(Error::in_file(path, format!("a second spec for `{}`", exercise.id), "remove one of them"));
        }
        if let Some(part) = exercise.withheld.first().filter(|_| !self.is_handout()) {
            return Err(part.place.error_then("this part covers nothing", "give it `covers` or `tests`"));
        }
        self.place_in_crates(exercise)
    }

    /// Of every spec, read or not.
    pub fn ids(&self) -> impl Iterator<Item = &str> + Clone {
        self.exercises.iter().map(|exercise| exercise.id.as_str()).chain(self.unread.iter().map(String::as_str))
    }

    pub fn find(&self, typed: &str) -> Result<&Exercise> {
        let id = id_meant(typed);
        self.exercises.iter().find(|exercise| exercise.id.as_str() == id).ok_or_else(|| {
            let next = did_you_mean(typed, self.ids());
            let place = if self.is_built_in() { " in the built-in course; --course names another" } else { "" };
            Error::input(format!("there is no exercise `{typed}`{place}"), next)
        })
    }

    pub fn is_built_in(&self) -> bool {
        self.folder.as_os_str().is_empty()
    }

    /// Whether this is a handout, which holds recorded answers in place of model solutions.
    pub fn is_handout(&self) -> bool {
        self.handout.is_some()
    }

    /// The seed to grade with. A handout has answers for one seed only.
    pub fn seed(&self, asked: Option<Seed>) -> Result<Seed> {
        match (&self.handout, asked) {
            (Some(handout), Some(seed)) if seed != handout.seed => Err(Error::in_file(
                &self.folder,
                format!("this handout has answers for seed {} only, not for seed {seed}", handout.seed),
                "leave out --seed, or grade with the full course",
            )),
            (Some(handout), _) => Ok(handout.seed),
            (None, asked) => Ok(asked.unwrap_or_default()),
        }
    }

    /// Identifies everything in the course that bears on a grade, for the selected exercises.
    pub fn digest(&self) -> Digest {
        Digest::of_tree(&self.files())
    }

    /// The course as the files of a folder that `open` reads.
    pub fn files(&self) -> Tree {
        let specs = self.exercises.iter().map(|e| (format!("{EXERCISES}/{}.toml", e.id), e.text.clone().into_bytes()));
        let mut files: Tree = specs.collect();
        files.extend(files::under(TEMPLATE, &self.template));
        files.extend(files::under(REFERENCE, &self.reference));
        files.extend(self.handout.iter().flat_map(Handout::files));
        files
    }
}

/// An id as people type it: also as its file, in any letter case, or with hyphens.
pub fn id_meant(typed: &str) -> String {
    typed.trim().trim_start_matches("src/").trim_end_matches(".rs").to_lowercase().replace('-', "_")
}
