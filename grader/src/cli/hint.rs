//! `grader hint`.

use std::path::{Path, PathBuf};

use super::selection::CourseFolder;
use crate::course::Exercise;
use crate::error::{Exit, Result};
use crate::submission;
use crate::sys::digest::Digest;
use crate::sys::text::visible;
use crate::sys::{files, os, terminal};

/// Show one more hint for an exercise
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  grader hint power\n  grader hint power --count 1    only the first, again")]
pub struct Args {
    /// The exercise
    id: String,
    /// Show this many hints, whatever you have seen
    #[arg(long, value_name = "N")]
    count: Option<usize>,
    #[command(flatten)]
    course: CourseFolder,
}

pub fn run(args: &Args) -> Result<Exit> {
    let course = args.course.open_one(&args.id, Path::new("."))?;
    let exercise = course.find(&args.id)?;
    let (total, counter) = (exercise.hints.len(), counter_file(exercise));
    let seen: usize =
        counter.as_ref().and_then(|path| std::fs::read_to_string(path).ok()?.trim().parse().ok()).unwrap_or(0);
    let count = args.count.unwrap_or(seen.saturating_add(1)).min(total);
    let is_remembered = counter.is_some_and(|path| files::write_atomic(&path, count.to_string()).is_ok());

    let mut text: String = (exercise.hints.iter().take(count).enumerate())
        .map(|(index, hint)| format!("Hint {} of {total}: {}\n", index + 1, visible(hint)))
        .collect();
    text += &match (total - count, is_remembered) {
        (0, _) if total == 0 => format!("`{0}` has no hints. `grader show {0}` gives its statement.\n", exercise.id),
        (0, _) => "That is the last hint.\n".to_owned(),
        (_, true) => "Ask again for the next one.\n".to_owned(),
        (_, false) => format!("For the next one, add `--count {}`.\n", count + 1),
    };
    terminal::out(&text)?;
    Ok(Exit::Success)
}

/// Holds how many hints were seen. It lies outside the crate, which the grader never changes.
fn counter_file(exercise: &Exercise) -> Option<PathBuf> {
    let state = os::state_folder()?;
    let root = submission::find_root(Path::new(".")).unwrap_or_default();
    let key = Digest::of_parts(&exercise.hints).and(root.as_os_str().as_encoded_bytes()).and(exercise.id.as_str());
    Some(state.join("hints-v1").join(key.to_string()))
}
