//! Files that make a CI service run the grader. Their text is under `templates/`.

pub mod devcontainer;
pub mod flags;
pub mod gradescope;
pub mod host;
pub mod job;
pub mod origin;
mod own_binary;
pub mod pipeline;
pub mod settings;
mod templates;

pub use templates::shell_word;

use crate::course::Course;
use crate::sys::files::{self, Tree};

/// Where a bundle keeps its course.
const COURSE_FOLDER: &str = "course";

/// It holds the selected exercises only, so it is graded without `--only` or `--tag`: those could
/// name an exercise that the other flag has left out.
fn bundled_course(course: &Course) -> Tree {
    files::under(COURSE_FOLDER, &course.files()).collect()
}
