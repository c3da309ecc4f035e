//! `grades.csv`, for a spreadsheet.

use std::io::{self, Write};

use super::destination::Dialect;
use super::row::{Recipient, Row, Status};
use crate::batch::setup::Setup;
use crate::course::{ExerciseId, Points};
use crate::report::Report;
use crate::sys::text;

enum Cell<'a> {
    Text(&'a str),
    Score(Option<Points>),
}

impl Cell<'_> {
    fn show(&self, dialect: Dialect) -> String {
        match self {
            Self::Score(None) | Self::Text("") => String::new(),
            Self::Score(Some(score)) if dialect == Dialect::Semicolons => score.to_string().replace('.', ","),
            Self::Score(Some(score)) => score.to_string(),
            // Always quoted, since a spreadsheet may split on more separators than one. The csv crate cannot quote
            // these alone: it would take `1,5` for text.
            Self::Text(words) => format!("\"{}\"", inert(words).replace('"', "\"\"")),
        }
    }
}

pub struct Grades<'a, W> {
    out: W,
    dialect: Dialect,
    setup: &'a Setup,
    /// Whether there are decisions or a late policy, and so columns for them.
    adjusts: bool,
}

impl<'a, W: Write> Grades<'a, W> {
    pub fn start(mut out: W, dialect: Dialect, setup: &'a Setup, adjusts: bool) -> io::Result<Self> {
        // Without the mark Excel reads UTF-8 as a legacy code page.
        out.write_all("\u{feff}".as_bytes())?;
        let mut grades = Self { out, dialect, setup, adjusts };
        // Identifiers go bare, as a quote right after the mark trips simple readers.
        let mut headings = ["id", "name", "email", "status", "score", "max_score"].map(String::from).to_vec();
        headings.extend(grades.columns().map(|(id, part)| match part {
            Some(part) => Cell::Text(&format!("{id} / {part}")).show(dialect),
            None => id.to_string(),
        }));
        headings.push("notes".to_owned());
        if adjusts {
            headings.extend(["measured_score", "days_late", "late_penalty", "comment"].map(String::from));
        }
        let header = headings.join(grades.separator());
        write!(grades.out, "{header}\r\n").map(|()| grades)
    }

    /// A group has a line for each member.
    pub fn add(&mut self, row: &Row<'_>) -> io::Result<()> {
        row.recipients().iter().try_for_each(|who| {
            let notes = row.problem().into_iter().chain(row.notes(who)).collect();
            self.line(who, row.status(), row.report.as_ref(), notes)
        })
    }

    pub fn add_missing(&mut self, who: &Recipient<'_>) -> io::Result<()> {
        self.line(who, Status::Missing, None, [vec!["did not submit".to_owned()], who.outcome.steps()].concat())
    }

    /// The exercises, and then their parts, so that parts move no exercise's column.
    fn columns(&self) -> impl Iterator<Item = (&'a ExerciseId, Option<&'a String>)> + use<'a, W> {
        let exercises = self.setup.exercises.iter();
        let parts = exercises.clone().flat_map(|heading| heading.parts.iter().map(|part| (&heading.id, Some(part))));
        exercises.map(|heading| (&heading.id, None)).chain(parts)
    }

    fn line(
        &mut self,
        who: &Recipient<'_>,
        status: Status,
        report: Option<&Report>,
        notes: Vec<String>,
    ) -> io::Result<()> {
        let outcome = &who.outcome;
        let score = |(id, part): (&ExerciseId, Option<&String>)| {
            let Some(name) = part else { return outcome.exercises.get(id).copied() };
            outcome.decided_part(id, name).or_else(|| {
                let exercise = report?.exercises.iter().find(|exercise| exercise.id == *id)?;
                Some(exercise.parts.iter().find(|part| part.name == *name)?.score)
            })
        };
        let (notes, comments) = (notes.join("; "), outcome.comments.join("; "));
        let texts = [&who.id, who.name, who.standing.email.as_deref().unwrap_or_default(), who.status(status).key()];
        let scores = [outcome.score, Some(self.setup.max_score())].into_iter().chain(self.columns().map(score));
        let days = outcome.lateness.days.and_then(|days| Points::try_from(days as f64).ok());
        let adjustments = [outcome.measured, days, outcome.score.and(Some(outcome.deducted))].map(Cell::Score);
        let adjustments = adjustments.into_iter().chain([Cell::Text(&comments)]).filter(|_| self.adjusts);
        let cells = texts.into_iter().map(Cell::Text).chain(scores.map(Cell::Score));
        let cells = cells.chain([Cell::Text(&notes)]).chain(adjustments);
        let line = cells.map(|cell| cell.show(self.dialect)).collect::<Vec<_>>().join(self.separator());
        write!(self.out, "{line}\r\n")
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
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn formulas_are_defused_and_names_are_not() {
        assert_eq!(["=1+1", "\t@x", "a;=1+1", "Anne-Marie"].map(inert), ["'=1+1", " '@x", "a;'=1+1", "Anne-Marie"]);
    }

    fn read(line: &str, separator: u8) -> Vec<String> {
        let reader = csv::ReaderBuilder::new().has_headers(false).delimiter(separator).from_reader(line.as_bytes());
        reader.into_records().flat_map(|row| row.unwrap().iter().map(str::to_owned).collect::<Vec<_>>()).collect()
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(256))]

        #[test]
        fn a_reader_gets_the_text_back_and_no_formula_at_either_separator(text in "[=+@\",; \t\r\na1é-]{1,12}") {
            let line = format!("1,{},2", Cell::Text(&text).show(Dialect::Commas));
            let cells: Vec<_> = read(&line, b',').iter().map(|cell| cell.replace('\'', "")).collect();
            prop_assert_eq!(cells, ["1", &text.replace('\r', "\\r").replace(['\n', '\t'], " "), "2"]);
            for cell in [b',', b';'].into_iter().flat_map(|separator| read(&line, separator)) {
                prop_assert!(!cell.trim_start().starts_with(['=', '+', '-', '@']), "{cell}");
            }
        }
    }
}
