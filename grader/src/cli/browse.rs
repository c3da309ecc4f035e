//! `grader list` and `grader show`.

use std::path::Path;

use super::selection::{CourseFolder, Fallback, Selection};
use crate::course::statement;
use crate::error::{Exit, Result};
use crate::sys::terminal;
use crate::sys::text::visible;

/// List the exercises
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  grader list\n  grader list --tag core")]
pub struct ListArgs {
    #[command(flatten)]
    selection: Selection,
}

/// Show an exercise's statement, and what is graded
#[derive(clap::Args)]
#[command(after_help = "Example:\n  grader show horner")]
pub struct ShowArgs {
    /// The exercise
    id: String,
    #[command(flatten)]
    course: CourseFolder,
}

pub fn list(args: &ListArgs) -> Result<Exit> {
    let course = args.selection.open(Fallback::Crate(Path::new(".")))?;
    let mut rows = vec![["id", "points", "bound", "title", "tags"].map(String::from)];
    rows.extend(
        course
            .exercises
            .iter()
            .map(|e| [e.id.to_string(), e.points.to_string(), e.demand(), e.title.clone(), e.tags.join(", ")]),
    );
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let line = |row: &[String; 5]| {
        let cells: String =
            row.iter().enumerate().map(|(column, cell)| format!("{cell:0$}  ", width(column))).collect();
        visible(cells.trim_end()) + "\n"
    };
    terminal::out(&rows.iter().map(line).collect::<String>())?;
    Ok(Exit::Success)
}

pub fn show(args: &ShowArgs) -> Result<Exit> {
    terminal::out(&visible(&statement::markdown(args.course.open_one(&args.id, Path::new("."))?.find(&args.id)?)))?;
    Ok(Exit::Success)
}
