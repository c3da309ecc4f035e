//! `grades.csv`, for a spreadsheet.

use std::io::{self, Write};

use super::row::{Row, Status};
use crate::batch::people::Person;
use crate::batch::state::Setup;
use crate::course::{ExerciseId, Points};
use crate::sys::text;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// `a,1.5`
    Commas,
    /// `a;1,5`, which Excel expects wherever decimals take a comma.
    Semicolons,
}

enum Cell<'a> {
    Text(&'a str),
    Score(Option<Points>),
}

pub struct Grades<'a, W> {
    out: W,
    dialect: Dialect,
    setup: &'a Setup,
}

impl<'a, W: Write> Grades<'a, W> {
    pub fn start(mut out: W, dialect: Dialect, setup: &'a Setup) -> io::Result<Self> {
        // Without the mark Excel reads UTF-8 as a legacy code page.
        out.write_all("\u{feff}".as_bytes())?;
        let mut grades = Self { out, dialect, setup };
        // Identifiers go bare, as a quote right after the mark trips simple readers.
        let mut headings = ["id", "name", "email", "status", "score", "max_score"].map(String::from).to_vec();
        headings.extend(grades.columns().map(|(id, part)| match part {
            Some(part) => grades.show(&Cell::Text(&format!("{id} / {part}"))),
            None => id.to_string(),
        }));
        headings.push("notes".to_owned());
        let header = headings.join(grades.separator());
        write!(grades.out, "{header}\r\n").map(|()| grades)
    }

    pub fn add(&mut self, row: &Row<'_>) -> io::Result<()> {
        let notes = row.problem().into_iter().chain(row.notes()).collect::<Vec<_>>().join("; ");
        let who = [&row.identity.id.0, row.name(), row.standing.email.as_deref().unwrap_or_default()];
        let score = |(id, part): (&ExerciseId, Option<&String>)| {
            let exercise = row.report.as_ref()?.exercises.iter().find(|exercise| exercise.id == *id)?;
            part.map_or(exercise.score, |name| Some(exercise.parts.iter().find(|part| part.name == *name)?.score))
        };
        let scores: Vec<_> = self.columns().map(score).collect();
        self.line(who, row.status(), row.score(), &scores, &notes)
    }

    pub fn add_missing(&mut self, person: &Person) -> io::Result<()> {
        self.line(["", person.label(), &person.email], Status::Missing, None, &[], "did not submit")
    }

    /// The exercises, and then their parts, so that parts move no exercise's column.
    fn columns(&self) -> impl Iterator<Item = (&'a ExerciseId, Option<&'a String>)> + use<'a, W> {
        let exercises = self.setup.exercises.iter();
        let parts = exercises.clone().flat_map(|heading| heading.parts.iter().map(|part| (&heading.id, Some(part))));
        exercises.map(|heading| (&heading.id, None)).chain(parts)
    }

    fn line(
        &mut self,
        who: [&str; 3],
        status: Status,
        total: Option<Points>,
        scores: &[Option<Points>],
        notes: &str,
    ) -> io::Result<()> {
        let summary = [Cell::Text(status.key()), Cell::Score(total), Cell::Score(Some(self.setup.max_score()))];
        let scores = (0..self.columns().count()).map(|column| Cell::Score(scores.get(column).copied().flatten()));
        let cells = who.into_iter().map(Cell::Text).chain(summary).chain(scores).chain([Cell::Text(notes)]);
        let line = cells.map(|cell| self.show(&cell)).collect::<Vec<_>>().join(self.separator());
        write!(self.out, "{line}\r\n")
    }

    fn show(&self, cell: &Cell<'_>) -> String {
        match cell {
            Cell::Score(None) | Cell::Text("") => String::new(),
            Cell::Score(Some(score)) if self.dialect == Dialect::Semicolons => score.to_string().replace('.', ","),
            Cell::Score(Some(score)) => score.to_string(),
            // Always quoted, since a spreadsheet may split on more separators than one.
            Cell::Text(words) => format!("\"{}\"", inert(words).replace('"', "\"\"")),
        }
    }

    fn separator(&self) -> &'static str {
        if self.dialect == Dialect::Semicolons { ";" } else { "," }
    }
}

/// One line that no spreadsheet takes for a formula, even one that splits it at the other separator.
fn inert(words: &str) -> String {
    let mut safe = String::new();
    let mut starts_cell = true;
    for c in text::visible(words).replace(['\n', '\t'], " ").chars() {
        if starts_cell && matches!(c, '=' | '+' | '-' | '@' | '＝' | '＋' | '－' | '＠') {
            safe.push('\'');
        }
        starts_cell = matches!(c, ',' | ';') || (starts_cell && (c.is_whitespace() || c == '"'));
        safe.push(c);
    }
    safe
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_are_defused_and_names_are_not() {
        assert_eq!(["=1+1", "\t@x", "a;=1+1", "Anne-Marie"].map(inert), ["'=1+1", " '@x", "a;'=1+1", "Anne-Marie"]);
    }
}
