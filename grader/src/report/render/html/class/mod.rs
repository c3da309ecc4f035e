//! `index.html`: the class at a glance.
//!
//! Make a [`ClassPage`] from the exercises, [`add`](ClassPage::add) each student and drop their report, then
//! [`finish`](ClassPage::finish) with what is only known once everyone is graded.

mod distribution;
mod failures;
mod input;
mod row;
mod view;

use std::io;

pub use self::input::{Column, Findings, Identical, Notice, Similar, Student};

use self::failures::Failures;
use self::row::Row;
use super::templates::{self, Page};
use crate::engine::Engine;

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
        templates::write(
            Page::Class,
            view::page(&self.columns, &self.failures, self.rows, self.engine, findings),
            &mut out,
        )?;
        out.flush()
    }
}
