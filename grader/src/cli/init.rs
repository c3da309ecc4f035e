//! `grader init`.

mod services;

use std::path::{Path, PathBuf};

use services::{Services, selecting, shown};

use super::selection::{Fallback, Grading};
use crate::ci::shell_word;
use crate::course::pointer;
use crate::error::{Error, Exit, Result};
use crate::sys::files::{self, Tree};
use crate::sys::paths::resolve;
use crate::sys::terminal;
use crate::sys::text::counted;

const EXAMPLES: &str = "\
Examples:
  grader init exercises
  grader init lab1 --tag core
  grader init lab1 --ci github --devcontainer --grader-url URL --grader-sha256 HEX
  grader init . --ci gitlab --grader-git URL --grader-rev COMMIT \\
      --course ../handout --course-git URL --course-rev COMMIT

With --ci or --devcontainer, a crate that is there already is kept, and only their files are added.";

/// Write the student template, and a CI file that grades each push
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Where to write. No file is ever overwritten
    dir: PathBuf,
    #[command(flatten)]
    grading: Grading,
    #[command(flatten)]
    services: Services,
}

pub fn run(Args { dir, grading, services }: &Args) -> Result<Exit> {
    let (course, _) = grading.open(Fallback::BuiltIn)?;
    let crate_dir = services.crate_dir();
    let crate_root = dir.join(crate_dir.join(""));
    let has_crate = ["Cargo.toml", "src/lib.rs"].iter().any(|file| crate_root.join(file).is_file());
    let mut tree = services.files(dir, grading, &course)?;

    if services.stand_alone(has_crate) {
        write_new(dir, &tree)?;
    } else {
        // A fresh clone often has a README or a .gitignore, and the crate builds with any.
        let (kept, mut template): (Tree, Tree) = course
            .template
            .clone()
            .into_iter()
            .partition(|(path, _)| !is_code(path) && crate_root.join(path).is_file());
        let course_folder = grading.selection.folder.course.as_deref().map(resolve);
        let pointer = course_folder.as_ref().and_then(|folder| pointer::write(&resolve(&crate_root), folder));
        let check = check_command(grading, course_folder.as_deref().filter(|_| pointer.is_none()));
        template.extend(pointer.map(|text| (pointer::FILE.to_owned(), text.into_bytes())));
        tree.extend(template.into_iter().map(|(path, bytes)| (crate_dir.join(&path), bytes)));
        write_new(dir, &tree)?;

        for file in kept.keys().map(|path| crate_root.join(path)) {
            let advice = if file.ends_with(".gitignore") { "; check that it lists target/" } else { "" };
            terminal::out(&format!("Kept your {}{advice}\n", shown(&file)))?;
        }
        let (count, folder) = (counted(course.exercises.len(), "exercise"), shown(&crate_root));
        terminal::out(&format!("Wrote {count} to {folder}\n  next: in that folder, run `{check}`\n"))?;
    }
    services.announce(dir, &course, has_crate.then_some(&crate_root))?;
    Ok(Exit::Success)
}

fn is_code(path: &str) -> bool {
    path.starts_with("src/") || path.ends_with(".rs") || path == "Cargo.toml"
}

/// The command that grades just what was written. `course` is one that the crate cannot remember.
fn check_command(grading: &Grading, course: Option<&Path>) -> String {
    let flags = selecting(grading).into_iter().chain(course.map(|folder| format!("--course={}", shown(folder))));
    flags.fold("grader check".to_owned(), |command, flag| command + " " + &shell_word(flag))
}

/// Writes all of `tree`, or nothing.
fn write_new(dir: &Path, tree: &Tree) -> Result<()> {
    // Found only while writing, a file named like one of the tree's folders would leave half a crate.
    let paths: Vec<PathBuf> = tree.keys().map(|name| dir.join(name)).collect();
    let mut folders = paths.iter().flat_map(|path| path.ancestors().skip(1));
    match folders.find(|folder| folder.symlink_metadata().is_ok() && !folder.is_dir()) {
        Some(file) => Err(Error::in_file(file, "this is not a folder, so nothing was written", "name another folder")),
        None => files::write_new_tree(dir, tree),
    }
}
