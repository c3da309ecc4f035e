//! The flags that say which exercises of which course.

use std::path::PathBuf;

use crate::course::{Course, Seed};
use crate::error::Result;

#[derive(clap::Args)]
pub struct Selection {
    #[command(flatten)]
    pub filter: Filter,
    #[command(flatten)]
    pub folder: CourseFolder,
}

impl Selection {
    /// The course, with its exercises and its template narrowed to the selection.
    pub fn open(&self) -> Result<Course> {
        self.filter.apply(self.folder.open()?)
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
    pub fn open(&self) -> Result<(Course, Seed)> {
        let course = self.selection.open()?;
        let seed = course.seed(self.seed)?;
        Ok((course, seed))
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
    /// A course or handout folder, in place of the built-in course
    #[arg(long, value_name = "DIR")]
    pub course: Option<PathBuf>,
}

impl CourseFolder {
    pub fn open(&self) -> Result<Course> {
        Course::open(self.course.as_deref())
    }
}
