//! Files that make a CI service run the grader. Their text is under `templates/`.

mod executable;
pub mod flags;
pub mod gradescope;
pub mod host;
pub mod pipeline;
pub mod settings;
mod templates;

pub use templates::shell_word;

use crate::course::Course;
use crate::sys::files::Tree;

/// Where a bundle keeps its course.
const COURSE_FOLDER: &str = "course";

fn bundled_course(course: &Course) -> Tree {
    course.files().into_iter().map(|(path, bytes)| (format!("{COURSE_FOLDER}/{path}"), bytes)).collect()
}
