//! `index.html`: the class at a glance.
//!
//! Make a [`ClassPage`] from the exercises, [`add`](ClassPage::add) each student and drop their report, then
//! [`finish`](ClassPage::finish) with what is only known once everyone is graded:
//!
//! ```text
//! let mut page = ClassPage::new(course.exercises.iter().map(Column::from));
//! page.add(Student { id: "17", name: "Ada", link: Some("reports/17.html"), report: Some(&report), ..Student::default() });
//! page.finish(&Findings::default(), BufWriter::new(file))?;
//! ```

mod distribution;
mod failures;
mod row;
mod view;

use std::io;

use self::failures::Failures;
use self::row::Row;
use super::Grade;
use super::templates::{self, Page};
use crate::course::{Exercise, ExerciseId, Points};
use crate::engine::Engine;
use crate::report::{ExerciseReport, Report};

/// One exercise of the table.
#[derive(Clone, Debug)]
pub struct Column {
    pub id: ExerciseId,
    pub title: String,
    pub points: Points,
}

impl From<&Exercise> for Column {
    fn from(exercise: &Exercise) -> Self {
        Self { id: exercise.id.clone(), title: exercise.title.clone(), points: exercise.points }
    }
}

impl From<&ExerciseReport> for Column {
    fn from(exercise: &ExerciseReport) -> Self {
        Self { id: exercise.id.clone(), title: exercise.title.clone(), points: exercise.max_score }
    }
}

/// One submission. Every string is plain text, which the page escapes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Student<'a> {
    pub id: &'a str,
    pub name: &'a str,
    /// The path of their page from the folder of `index.html`, with `/` between folders, not yet percent-encoded.
    pub link: Option<&'a str>,
    /// `None` where nothing was graded. Without a report there is no score.
    pub report: Option<&'a Report>,
    /// Why the teacher must look at this submission, which then has no score, whatever its report says.
    /// A `grader_error` in the report is listed even without a message.
    pub attention: Option<&'a str>,
    /// Short remarks beside the name, such as "late".
    pub notes: &'a [String],
    /// The page that their cells open, if it is not `link`.
    pub review: Option<&'a str>,
    pub grade: Option<Grade>,
}

/// Submissions whose code for one exercise is the same but for comments and white space.
#[derive(Clone, Debug)]
pub struct Identical {
    pub exercise: ExerciseId,
    /// As in [`Student::id`].
    pub students: Vec<String>,
}

/// Two submissions whose code for one exercise is alike.
#[derive(Clone, Debug)]
pub struct Similar {
    pub exercise: ExerciseId,
    /// As in [`Student::id`].
    pub students: [String; 2],
    pub percent: usize,
    /// The page that shows them side by side, as in [`Student::link`]. Without one, the pair is only counted.
    pub link: Option<String>,
}

/// A list of things that the teacher should know before uploading.
#[derive(Clone, Debug)]
pub struct Notice {
    pub title: String,
    pub lines: Vec<String>,
}

/// What is known of the class as a whole. An empty list leaves its section out.
#[derive(Clone, Debug, Default)]
pub struct Findings {
    pub notices: Vec<Notice>,
    pub identical: Vec<Identical>,
    /// The closest first.
    pub similar: Vec<Similar>,
    /// Those on the roster who submitted nothing, as they should be shown.
    pub missing: Vec<String>,
    /// Submissions that match nobody on the roster: a [`Student::id`], which is linked, or any other text.
    pub unmatched: Vec<String>,
}

/// Builds the page. It keeps a byte for each verdict and a line for each distinct failure, and no report.
pub struct ClassPage {
    columns: Vec<Column>,
    /// One for each column.
    failures: Vec<Failures>,
    rows: Vec<Row>,
    /// That of the reports, once there is one.
    engine: Option<Engine>,
}

impl ClassPage {
    pub fn new(exercises: impl IntoIterator<Item = Column>) -> Self {
        let columns: Vec<Column> = exercises.into_iter().collect();
        Self {
            failures: columns.iter().map(|_| Failures::default()).collect(),
            columns,
            rows: Vec::new(),
            engine: None,
        }
    }

    /// Students may come in any order: the page lists them by name.
    pub fn add(&mut self, student: Student<'_>) {
        self.engine = self.engine.or(student.report.map(|report| report.engine));
        let graded = student.report.map_or(&[][..], |report| &report.exercises);
        let results: Vec<_> = self.columns.iter().map(|column| graded.iter().find(|e| e.id == column.id)).collect();
        for (failures, result) in self.failures.iter_mut().zip(&results) {
            if let Some(result) = result {
                failures.add(result);
            }
        }
        self.rows.push(Row::new(&student, results.iter().map(|result| result.map(|e| e.verdict)).collect()));
    }

    /// Writes the page in many small pieces, so a file should be buffered. `out` is flushed.
    pub fn finish(mut self, findings: &Findings, mut out: impl io::Write) -> io::Result<()> {
        self.rows.sort_by_cached_key(Row::order);
        templates::write(Page::Class, view::page(self, findings), &mut out)?;
        out.flush()
    }
}
