//! What students were asked for, and what they started from.

use super::paths::same;
use crate::course::{Course, Exercise, ExerciseId};
use crate::sys::files::Tree;

pub struct Assignment {
    /// The file of each exercise.
    pub files: Vec<String>,
    /// The exercises that are a function of their name.
    pub functions: Vec<ExerciseId>,
    pub template: Tree,
}

impl Assignment {
    pub fn of(course: &Course) -> Self {
        let functions =
            course.exercises.iter().filter(|exercise| exercise.has_function).map(|e| e.id.clone()).collect();
        Self {
            files: course.exercises.iter().map(Exercise::file).collect(),
            functions,
            template: course.template.clone(),
        }
    }

    /// Whether a file differs from what the student was given.
    pub fn is_work(&self, path: &str, source: &[u8]) -> bool {
        self.template.get(path).is_none_or(|stub| !same(stub, source))
    }

    pub fn is_exercise(&self, file: &str) -> bool {
        self.files.iter().any(|own| own == file)
    }
}
