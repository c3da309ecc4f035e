//! Self-contained pages: [`render`] for one submission, [`class`] for all of them.
//!
//! The templates in `assets/` escape every value. Only our own script and plots are marked safe.

pub mod class;
mod code;
mod evidence;
mod student;
mod templates;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use minijinja::{Value, context};

pub use self::code::{Side, SourceFile, write_pair};

use self::templates::Page;
use crate::course::{ExerciseId, Points};
use crate::error::{Error, Result};
use crate::report::Report;
use crate::sys::text::visible;

/// What a page from `batch` shows beside the report.
#[derive(Default)]
pub struct Extras<'a> {
    pub grade: Option<Grade>,
    /// How the grade came from the measured score.
    pub steps: &'a [String],
    /// The teacher's own words.
    pub comments: &'a [String],
    pub hides_seed: bool,
    pub code: Option<&'a BTreeMap<ExerciseId, Vec<SourceFile>>>,
}

/// A grade that takes the place of the measured score.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grade {
    Score(Points),
    Excused,
}

impl Grade {
    fn score(self) -> Option<Points> {
        match self {
            Self::Score(score) => Some(score),
            Self::Excused => None,
        }
    }
}

/// The page for one submission. `name` is the student's, where known.
pub fn render(report: &Report, name: Option<&str>) -> Result<String> {
    render_with(report, name, &Extras::default())
}

pub fn render_with(report: &Report, name: Option<&str>, extras: &Extras<'_>) -> Result<String> {
    let code = report.exercises.iter().map(|exercise| {
        let files = extras.code.and_then(|code| code.get(&exercise.id)).into_iter().flatten();
        let pointed = exercise.details.location.as_ref().filter(|_| exercise.is_explained());
        (exercise.id.to_string(), Value::from_iter(files.map(|file| code::view(file, &[], pointed))))
    });
    let values = context! {
        grade => extras.grade.and_then(Grade::score).map(|score| score.to_string()),
        is_excused => extras.grade == Some(Grade::Excused),
        steps => Value::from_iter(extras.steps.iter().map(|step| visible(step))),
        comments => Value::from_iter(extras.comments.iter().map(|comment| visible(comment))),
        hides_seed => extras.hides_seed,
        has_code => extras.code.is_some(),
        code => Value::from(code.collect::<BTreeMap<_, _>>()),
        ..student::page(report, name)
    };
    let mut page = Vec::new();
    templates::write(Page::Student, values, &mut page).map_err(Error::bug)?;
    String::from_utf8(page).map_err(Error::bug)
}
