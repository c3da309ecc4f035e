//! The part of `grader init` that writes a CI file or a dev container.

use std::path::{Path, PathBuf};

use clap::ArgGroup;

use crate::ci::flags::Pins;
use crate::ci::job::check_flags;
use crate::ci::origin::Origin;
use crate::ci::pipeline::{CourseSource, Pipeline, Service};
use crate::ci::settings::{Commit, GitUrl, Pin, Subfolder};
use crate::ci::{devcontainer, host};
use crate::cli::selection::{EngineFlag, Grading};
use crate::course::Course;
use crate::error::{Error, Result};
use crate::sys::files::Tree;
use crate::sys::terminal;
use crate::sys::text::{counted, visible};

const CI_FLAGS: [&str; 3] = ["course_git", "crate_dir", "seed"];
const MACHINE_FLAGS: [&str; 6] = ["grader_url", "grader_sha256", "grader_git", "grader_rev", "rust", "engine"];

#[derive(clap::Args)]
#[command(next_help_heading = "CI", group = ArgGroup::new("for_ci").args(CI_FLAGS).multiple(true).requires("ci"))]
#[command(group = ArgGroup::new("machine").args(["ci", "devcontainer"]).multiple(true))]
#[command(group = ArgGroup::new("for_machine").args(MACHINE_FLAGS).multiple(true).requires("machine"))]
pub struct Services {
    /// Grade each push on this service
    #[arg(long, value_name = "SERVICE")]
    ci: Option<Service>,
    /// Write a dev container with Rust and the grader, for VS Code or Codespaces
    #[arg(long)]
    devcontainer: bool,
    #[command(flatten)]
    pins: Pins,
    #[command(flatten)]
    engine: EngineFlag,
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

impl Services {
    pub fn crate_dir(&self) -> Subfolder {
        self.crate_dir.clone().unwrap_or_default()
    }

    /// Whether their files are all that is to be written.
    pub fn stand_alone(&self, has_crate: bool) -> bool {
        self.ci == Some(Service::Classroom50) || has_crate && (self.ci.is_some() || self.devcontainer)
    }

    /// Their files, by path from `dir`.
    pub fn files(&self, dir: &Path, grading: &Grading, course: &Course) -> Result<Tree> {
        let mut tree = Tree::new();
        if let Some(service) = self.ci {
            tree.extend(self.ci_files(service, dir, grading, course)?);
        }
        if self.devcontainer {
            tree.extend(self.devcontainer_files()?);
        }
        Ok(tree)
    }

    /// Says what was written. `old_crate` is one that was there before.
    pub fn announce(&self, dir: &Path, course: &Course, old_crate: Option<&Path>) -> Result<()> {
        if self.devcontainer {
            terminal::out(&format!("Wrote {}\n", shown(&dir.join(devcontainer::FOLDER))))?;
        }
        let Some(service) = self.ci else { return Ok(()) };
        terminal::out(&format!("Wrote {}\n", shown(&dir.join(service.entry()))))?;
        if self.course_git.is_some() && !course.is_handout() {
            terminal::note(
                "note: this course holds model solutions, and students can read whatever their CI can fetch.\n  \
                 Publish the folder that `grader course handout` makes instead.",
            );
        }
        // That one runs from the teacher's repository, and has no crate beside it.
        if service != Service::Classroom50 {
            warn_if_below_the_root(dir, service);
            if let Some(crate_root) = old_crate {
                warn_of_absent_exercises(course, crate_root, service);
            }
        }
        Ok(())
    }

    fn grader(&self, flag: &str) -> Result<Origin> {
        self.pins.grader().ok_or_else(|| {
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
        devcontainer::files(&self.pins.job(self.engine.get()?, Vec::new())?, &self.grader("--devcontainer")?)
    }

    fn ci_files(&self, service: Service, dir: &Path, grading: &Grading, course: &Course) -> Result<Tree> {
        let grader = self.grader("--ci")?;
        let entry = dir.join(service.entry());
        if entry.symlink_metadata().is_ok() {
            let next = "move it away; or run this command on an empty folder, and merge the two files by hand";
            return Err(Error::in_file(&entry, "it exists already, so nothing was written", next));
        }
        let course = self.course_source(service, grading, course)?;
        let flags = match course {
            CourseSource::Bundled(_) => check_flags(&[], &[], grading.seed),
            CourseSource::BuiltIn | CourseSource::Git(..) => selecting(grading),
        };
        let job = self.pins.job(self.engine.get()?, flags)?;
        Pipeline { service, job, grader, course, crate_dir: self.crate_dir() }.files()
    }

    fn course_source<'a>(&self, service: Service, grading: &Grading, course: &'a Course) -> Result<CourseSource<'a>> {
        let Some(folder) = &grading.selection.folder.course else { return Ok(CourseSource::BuiltIn) };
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
}

/// The flags that make `grader check` grade just what `grading` selects.
pub fn selecting(grading: &Grading) -> Vec<String> {
    check_flags(&grading.selection.filter.only, &grading.selection.filter.tag, grading.seed)
}

fn warn_if_below_the_root(dir: &Path, service: Service) {
    let dir = dir.canonicalize().unwrap_or_default();
    if let Some(root) = host::repository_root(&dir).filter(|root| *root != dir) {
        terminal::note(&format!(
            "note: the service reads {} only at the root of a repository, and this folder is inside {}.\n  \
             Make it a repository of its own, or run `grader init` on that root with --crate-dir.",
            service.entry(),
            shown(root),
        ));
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

pub fn shown(path: &Path) -> String {
    visible(&dunce::simplified(path).components().collect::<PathBuf>().to_string_lossy())
}
