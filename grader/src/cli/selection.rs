//! The flags that say which exercises of which course, and on which engine.

use std::path::{Path, PathBuf};

use clap::ValueEnum;

use crate::ci::host;
use crate::course::{Course, Seed, pointer};
use crate::engine::Engine;
use crate::error::{Error, Result};
use crate::submission;
use crate::sys::terminal;
use crate::sys::text::visible;

/// Who decides the course where there is no `--course`.
#[derive(Clone, Copy)]
pub enum Fallback<'a> {
    /// For every grade that others rely on: the student can edit all that is in the crate.
    BuiltIn,
    /// The crate around this folder, if it remembers a course.
    Crate(&'a Path),
}

#[derive(clap::Args)]
pub struct Selection {
    #[command(flatten)]
    pub filter: Filter,
    #[command(flatten)]
    pub folder: CourseFolder,
}

impl Selection {
    /// The course, with its exercises and its template narrowed to the selection.
    pub fn open(&self, fallback: Fallback<'_>) -> Result<Course> {
        self.filter.apply(Course::open(self.folder.resolve(fallback)?.as_deref(), &self.filter.only)?)
    }
}

/// A selection, and the seed to grade it with.
#[derive(clap::Args)]
pub struct Grading {
    #[command(flatten)]
    pub selection: Selection,
    /// Seed of the random inputs [default: 0, or the one a handout was recorded with]
    #[arg(long, value_name = "N")]
    pub seed: Option<Seed>,
}

impl Grading {
    pub fn open(&self, fallback: Fallback<'_>) -> Result<(Course, Seed)> {
        let course = self.selection.open(fallback)?;
        let seed = course.seed(self.seed)?;
        Ok((course, seed))
    }
}

#[derive(clap::Args)]
pub struct EngineFlag {
    /// How to build and run the code [default: $GRADER_ENGINE, or else native on Linux and wasm elsewhere]
    #[arg(long, value_name = "NAME")]
    engine: Option<Engine>,
}

impl EngineFlag {
    pub fn get(&self) -> Result<Engine> {
        match (self.engine, std::env::var_os("GRADER_ENGINE").filter(|name| !name.is_empty())) {
            (Some(engine), _) => Ok(engine),
            (None, None) => Ok(Engine::USUAL),
            (None, Some(name)) => Engine::from_str(name.to_string_lossy().trim(), true).map_err(|_| {
                Error::input(
                    format!("GRADER_ENGINE is {name:?}, which is no engine"),
                    "set it to `native` or `wasm`, or unset it",
                )
            }),
        }
    }

    /// For the report of a run that failed, perhaps on this very choice.
    pub fn or_usual(&self) -> Engine {
        self.get().unwrap_or(Engine::USUAL)
    }
}

#[derive(clap::Args)]
pub struct Filter {
    /// Only these exercises
    #[arg(long, value_name = "ID[,ID...]", value_delimiter = ',')]
    pub only: Vec<String>,
    /// Only the exercises with one of these tags, such as `core`
    #[arg(long, value_name = "TAG[,TAG...]", value_delimiter = ',')]
    pub tag: Vec<String>,
}

impl Filter {
    /// Narrows the course's exercises and its template.
    pub fn apply(&self, course: Course) -> Result<Course> {
        course.select(&self.only, &self.tag)
    }
}

#[derive(clap::Args)]
pub struct CourseFolder {
    /// A course or handout folder, in place of the built-in course or the one that your crate remembers
    #[arg(long, value_name = "DIR")]
    pub course: Option<PathBuf>,
}

impl CourseFolder {
    /// The course with one exercise only, for a student who works in `dir`.
    pub fn open_one(&self, id: &str, dir: &Path) -> Result<Course> {
        let only = [id.to_owned()];
        Course::open(self.resolve(Fallback::Crate(dir))?.as_deref(), &only)?.select(&only, &[])
    }

    fn resolve(&self, fallback: Fallback<'_>) -> Result<Option<PathBuf>> {
        let (None, Fallback::Crate(dir)) = (&self.course, fallback) else { return Ok(self.course.clone()) };
        if host::is_ci() {
            self.note_unheeded(dir);
            return Ok(None);
        }
        let remembered = submission::find_root(dir).map_or(Ok(None), |root| pointer::read(&root))?;
        // Whoever checks another's crate must see that it chose its own course.
        if let Some(folder) = &remembered {
            terminal::note(&visible(&format!("course: {}, from {}", folder.display(), pointer::FILE)));
        }
        Ok(remembered)
    }

    /// Says so if the crate around `dir` remembers a course, and the built-in one is used all the same.
    pub fn note_unheeded(&self, dir: &Path) {
        if self.course.is_none() && submission::find_root(dir).is_ok_and(|root| root.join(pointer::FILE).exists()) {
            terminal::note(&format!(
                "note: {} is ignored in CI and in reports for a CI service, so this is the built-in course; \
                 --course names another",
                pointer::FILE
            ));
        }
    }
}
