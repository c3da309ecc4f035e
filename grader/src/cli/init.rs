//! `grader init`.

use std::path::{Path, PathBuf};

use clap::ArgGroup;

use super::selection::{Fallback, Grading};
use crate::ci::flags::Tools;
use crate::ci::origin::Origin;
use crate::ci::pipeline::{CourseSource, Pipeline, Service};
use crate::ci::settings::{Commit, GitUrl, Pin, Subfolder, check_flags};
use crate::ci::{devcontainer, host, shell_word};
use crate::course::{Course, pointer};
use crate::error::{Error, Exit, Result};
use crate::sys::files::{self, Tree};
use crate::sys::paths::resolve;
use crate::sys::terminal;
use crate::sys::text::{counted, visible};

const EXAMPLES: &str = "\
Examples:
  grader init exercises
  grader init lab1 --tag core
  grader init lab1 --ci github --devcontainer --grader-url URL --grader-sha256 HEX
  grader init . --ci gitlab --grader-git URL --grader-rev COMMIT \\
      --course ../handout --course-git URL --course-rev COMMIT

With --ci or --devcontainer, a crate that is there already is kept, and only their files are added.";

const CI_FLAGS: [&str; 3] = ["course_git", "crate_dir", "seed"];
const TOOL_FLAGS: [&str; 5] = ["grader_url", "grader_sha256", "grader_git", "grader_rev", "rust"];

/// Write the student template, and a CI file that grades each push
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, group = ArgGroup::new("for_ci").args(CI_FLAGS).multiple(true).requires("ci"))]
#[command(group = ArgGroup::new("machine").args(["ci", "devcontainer"]).multiple(true))]
#[command(group = ArgGroup::new("for_machine").args(TOOL_FLAGS).multiple(true).requires("machine"))]
pub struct Args {
    /// Where to write. No file is ever overwritten
    dir: PathBuf,
    #[command(flatten)]
    grading: Grading,
    /// Grade each push on this service
    #[arg(long, value_name = "SERVICE", help_heading = "CI")]
    ci: Option<Service>,
    /// Write a dev container with Rust and the grader, for VS Code or Codespaces
    #[arg(long, help_heading = "CI")]
    devcontainer: bool,
    #[command(flatten, next_help_heading = "CI")]
    tools: Tools,
    /// The Git repository where the service finds the course given by --course
    #[arg(long, value_name = "URL", requires_all = ["course", "course_rev"])]
    course_git: Option<GitUrl>,
    /// The commit of it to grade with, in full
    #[arg(long, value_name = "COMMIT", requires = "course_git")]
    course_rev: Option<Commit>,
    /// The course's folder in that repository [default: its root]
    #[arg(long, value_name = "PATH", requires = "course_git")]
    course_dir: Option<Subfolder>,
    /// The crate's folder in the student's repository [default: its root]
    #[arg(long, value_name = "PATH")]
    crate_dir: Option<Subfolder>,
}

pub fn run(args: &Args) -> Result<Exit> {
    let (course, _) = args.grading.open(Fallback::BuiltIn)?;
    let crate_dir = args.crate_dir.clone().unwrap_or_default();
    let crate_root = args.dir.join(crate_dir.join(""));
    let has_crate = ["Cargo.toml", "src/lib.rs"].iter().any(|file| crate_root.join(file).is_file());
    let wants_template = match args.ci {
        Some(service) => service != Service::Classroom50 && !has_crate,
        None => !(args.devcontainer && has_crate),
    };

    let mut tree = args.ci.map(|service| args.ci_files(service, &course, &crate_dir)).transpose()?.unwrap_or_default();
    if args.devcontainer {
        tree.extend(args.devcontainer_files()?);
    }
    let mut kept = Vec::new();
    let folder = args.grading.selection.folder.course.as_deref().map(resolve);
    let pointer = folder.as_ref().and_then(|folder| pointer::write(&resolve(&crate_root), folder));
    if wants_template {
        for (path, bytes) in &course.template {
            // A fresh clone often has a README or a .gitignore, and the crate builds with any.
            let is_code = path.starts_with("src/") || path.ends_with(".rs") || path == "Cargo.toml";
            if !is_code && crate_root.join(path).is_file() {
                kept.push(crate_root.join(path));
            } else {
                tree.insert(crate_dir.join(path), bytes.clone());
            }
        }
        tree.extend(pointer.clone().map(|text| (crate_dir.join(pointer::FILE), text.into_bytes())));
    }
    refuse_file_as_folder(&args.dir, &tree)?;
    files::write_new_tree(&args.dir, &tree)?;

    for file in &kept {
        let advice = if file.ends_with(".gitignore") { "; check that it lists target/" } else { "" };
        terminal::out(&format!("Kept your {}{advice}\n", shown(file)))?;
    }
    if wants_template {
        let check = args.check_command(folder.as_deref().filter(|_| pointer.is_none()));
        let (count, folder) = (counted(course.exercises.len(), "exercise"), shown(&crate_root));
        terminal::out(&format!("Wrote {count} to {folder}\n  next: in that folder, run `{check}`\n"))?;
    }
    if args.devcontainer {
        terminal::out(&format!("Wrote {}\n", shown(&args.dir.join(devcontainer::FOLDER))))?;
    }
    if let Some(service) = args.ci {
        terminal::out(&format!("Wrote {}\n", shown(&args.dir.join(service.entry()))))?;
        args.warn(service, &course);
        if has_crate && service != Service::Classroom50 {
            warn_of_absent_exercises(&course, &crate_root, service);
        }
    }
    Ok(Exit::Success)
}

impl Args {
    fn check_flags(&self) -> Vec<String> {
        let Grading { selection, seed } = &self.grading;
        check_flags(&selection.filter.only, &selection.filter.tag, *seed)
    }

    /// The command that grades just what was written. `course` is one that the crate cannot remember.
    fn check_command(&self, course: Option<&Path>) -> String {
        let flags = self.check_flags().into_iter().chain(course.map(|folder| format!("--course={}", shown(folder))));
        flags.fold("grader check".to_owned(), |command, flag| command + " " + &shell_word(flag))
    }

    fn grader(&self, flag: &str) -> Result<Origin> {
        self.tools.grader().ok_or_else(|| {
            Error::input(
                format!("{flag} needs to know where to get the grader"),
                "add `--grader-url URL --grader-sha256 HEX`, for a released binary for Linux; or \
                 `--grader-git URL --grader-rev COMMIT`, the repository and commit that you installed it from",
            )
        })
    }

    fn devcontainer_files(&self) -> Result<Tree> {
        if self.ci == Some(Service::Classroom50) {
            let next = "add --devcontainer to the `grader init` that writes the students' template";
            return Err(Error::input("students never see the folder of a Classroom 50 autograder", next));
        }
        devcontainer::files(&self.tools.rust()?, &self.grader("--devcontainer")?)
    }

    fn ci_files(&self, service: Service, course: &Course, crate_dir: &Subfolder) -> Result<Tree> {
        let grader = self.grader("--ci")?;
        let entry = self.dir.join(service.entry());
        if entry.symlink_metadata().is_ok() {
            let next = "move it away; or run this command on an empty folder, and merge the two files by hand";
            return Err(Error::in_file(&entry, "it exists already, so nothing was written", next));
        }
        let course = self.course_source(service, course)?;
        let job = self.tools.job(match course {
            CourseSource::Bundled(_) => check_flags(&[], &[], self.grading.seed),
            CourseSource::BuiltIn | CourseSource::Git(..) => self.check_flags(),
        })?;
        Pipeline { service, job, grader, course, crate_dir: crate_dir.clone() }.files()
    }

    fn course_source<'a>(&self, service: Service, course: &'a Course) -> Result<CourseSource<'a>> {
        let Some(folder) = &self.grading.selection.folder.course else { return Ok(CourseSource::BuiltIn) };
        match (service, Pin::new(self.course_git.as_ref(), self.course_rev.as_ref())) {
            (Service::Classroom50, Some(_)) => {
                Err(Error::input("Classroom 50 takes the course from beside autograder.py", "leave out --course-git"))
            }
            (Service::Classroom50, None) if course.is_handout() => Ok(CourseSource::Bundled(course)),
            (Service::Classroom50, None) => Err(Error::in_file(
                folder,
                "this course holds model solutions, and Classroom 50 publishes an autograder's files",
                "make a handout with `grader course handout`, and give that to --course",
            )),
            (_, Some(pin)) => Ok(CourseSource::Git(pin, self.course_dir.clone().unwrap_or_default())),
            (_, None) => Err(Error::in_file(
                folder,
                "the service cannot reach this folder",
                "push its handout to a repository of yours, and add `--course-git URL --course-rev COMMIT`",
            )),
        }
    }

    fn warn(&self, service: Service, course: &Course) {
        if self.course_git.is_some() && !course.is_handout() {
            terminal::note(
                "note: this course holds model solutions, and students can read whatever their CI can fetch.\n  \
                 Publish the folder that `grader course handout` makes instead.",
            );
        }
        let dir = self.dir.canonicalize().unwrap_or_default();
        let outer = host::repository_root(&dir).filter(|root| *root != dir && service != Service::Classroom50);
        if let Some(root) = outer {
            terminal::note(&format!(
                "note: the service reads {} only at the root of a repository, and this folder is inside {}.\n  \
                 Make it a repository of its own, or run `grader init` on that root with --crate-dir.",
                service.entry(),
                shown(root),
            ));
        }
    }
}

/// A crate made with `--only` or `--tag` would fail every push on the exercises that it lacks.
fn warn_of_absent_exercises(course: &Course, crate_root: &Path, service: Service) {
    let present = course.exercises.iter().filter(|exercise| crate_root.join(exercise.file()).is_file());
    let present: Vec<&str> = present.map(|exercise| exercise.id.as_str()).collect();
    if present.len() < course.exercises.len() {
        let only = if present.is_empty() { "ID,ID".to_owned() } else { present.join(",") };
        terminal::note(&format!(
            "note: {entry} grades {}, and this crate has a file for {} of them.\n  \
             To grade only those, delete {entry} and run this command again with `--only {only}`, or the crate's --tag.",
            counted(course.exercises.len(), "exercise"),
            present.len(),
            entry = service.entry(),
        ));
    }
}

/// Found only while writing, a file named like one of the tree's folders would leave half a crate.
fn refuse_file_as_folder(dir: &Path, tree: &Tree) -> Result<()> {
    let paths: Vec<PathBuf> = tree.keys().map(|name| dir.join(name)).collect();
    let mut folders = paths.iter().flat_map(|path| path.ancestors().skip(1));
    match folders.find(|folder| folder.symlink_metadata().is_ok() && !folder.is_dir()) {
        Some(file) => Err(Error::in_file(file, "this is not a folder, so nothing was written", "name another folder")),
        None => Ok(()),
    }
}

fn shown(path: &Path) -> String {
    visible(&dunce::simplified(path).components().collect::<PathBuf>().to_string_lossy())
}
