//! A course: specs, reference solutions and the student template.

mod terms;

use std::path::Path;

pub use terms::{ExerciseId, Meter, Points, Seed, Verdict};

use crate::error::{Error, Result};
use crate::sys::digest::Digest;
use crate::sys::files::Tree;

pub struct Exercise {
    pub id: ExerciseId,
    pub title: String,
    pub points: Points,
}

pub struct Course {
    pub exercises: Vec<Exercise>,
    /// The student's starting crate, by path from its root.
    pub template: Tree,
}

impl Course {
    /// The course in `folder`, or else the built-in one.
    pub fn open(_folder: Option<&Path>) -> Result<Self> {
        Err(Error::bug("courses are not loaded yet"))
    }

    /// Identifies everything in the course that bears on a grade, for the selected exercises.
    pub fn digest(&self) -> Digest {
        Digest::of("")
    }

    /// Whether this is a handout, which holds recorded answers in place of model solutions.
    pub fn is_handout(&self) -> bool {
        false
    }

    /// The course as the files of a folder that `open` reads.
    pub fn files(&self) -> Tree {
        Tree::new()
    }
}
