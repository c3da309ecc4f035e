//! The teacher's Moodle worksheet or Canvas gradebook. Only cells of the grade column are ever changed.

use std::io;

use super::decimal::{self, Mark};
use super::roster::{self, Person};
use super::table::{Row, Sheet, Table};
use crate::batch::identity::{folded, number};
use crate::course::Points;
use crate::error::{Error, Result};

const GRADE: &[&str] = &["grade", "note"];
const MAXIMUM: &[&str] = &["maximumgrade", "notemaximale"];
/// Canvas's mark for an excused student.
const EXCUSED: &str = "EX";

pub struct Worksheet {
    table: Table,
    marked: bool,
    crlf: bool,
    column: usize,
    mark: Mark,
    pub people: Vec<Person>,
    /// For each person, their row and its maximum grade if the file gives one.
    slots: Vec<(usize, Option<Points>)>,
    filled: usize,
    replaced: usize,
    excused: usize,
}

impl Worksheet {
    /// `column` names the assignment in a Canvas gradebook.
    pub fn parse(sheet: &Sheet, column: Option<&str>) -> Result<Self> {
        let table = roster::table(sheet)?;
        let (rows, people): (Vec<usize>, Vec<Person>) = roster::people(&table)?.into_iter().unzip();
        let (column, maxima): (usize, Vec<Option<(&Row, usize)>>) = if roster::is_canvas(&table) {
            let column = canvas_column(&table, column)?;
            let possible = table.rows.iter().find(|row| roster::is_points_possible(row));
            (column, vec![possible.map(|row| (row, column)); rows.len()])
        } else {
            let (column, maximum) = moodle_columns(&table, column)?;
            (column, rows.iter().map(|&row| Some((&table.rows[row], maximum))).collect())
        };
        if let Some((&row, _)) = rows.iter().zip(&people).find(|(_, person)| person.account.is_none()) {
            let cause = "this row has no participant number or Canvas ID";
            return Err(table.error(&table.rows[row], cause, "remove the row, or download the file again"));
        }
        let mut mark = None;
        let mut slots = Vec::new();
        for (&row, place) in rows.iter().zip(maxima) {
            let maximum = place.map(|(row, column)| maximum_in(&table, row, column)).transpose()?;
            mark = mark.or(maximum.and_then(|(_, mark)| mark));
            slots.push((row, maximum.map(|(points, _)| points)));
        }
        let shown_by_grades = || table.rows.iter().find_map(|row| decimal::parse_maximum(row.get(column))?.1);
        let usual = if table.column(&["note"]) == Some(column) { Mark::Comma } else { Mark::Point };
        let mark = mark.or_else(shown_by_grades).unwrap_or(usual);
        let (marked, crlf) = (sheet.marked, sheet.text.contains("\r\n"));
        Ok(Self { table, marked, crlf, column, mark, people, slots, filled: 0, replaced: 0, excused: 0 })
    }

    pub fn fill(&mut self, person: usize, score: Points, out_of: Points) {
        let (row, maximum) = self.slots[person];
        let row = &mut self.table.rows[row];
        let earlier = row.get(self.column);
        if earlier.eq_ignore_ascii_case(EXCUSED) {
            self.excused += 1;
            return;
        }
        let grade = decimal::scaled(score, out_of, maximum.unwrap_or(out_of), self.mark);
        let value = |cell: &str| cell.replace(',', ".").parse::<f64>().ok();
        self.replaced += usize::from(value(earlier).is_some_and(|earlier| Some(earlier) != value(&grade)));
        self.filled += 1;
        row.cells.resize(row.cells.len().max(self.column + 1), String::new());
        row.cells[self.column] = grade;
    }

    pub fn filled(&self) -> usize {
        self.filled
    }

    /// What the teacher should know before uploading.
    pub fn notes(&self) -> Vec<String> {
        let unscaled = self.slots.iter().any(|(_, maximum)| maximum.is_none());
        [
            (unscaled, "the gradebook has no Points Possible row, so its grades are not scaled".to_owned()),
            (self.table.titled, "the lines above the worksheet's header were left out, as an upload needs".to_owned()),
            (self.replaced > 0, format!("grades in the worksheet replaced by a different one: {}", self.replaced)),
            (self.excused > 0, format!("excused students left as {EXCUSED}: {}", self.excused)),
        ]
        .into_iter()
        .filter_map(|(applies, note)| applies.then_some(note))
        .collect()
    }

    /// Always in UTF-8, which is what both platforms expect.
    pub fn write(&self, out: &mut impl io::Write) -> io::Result<()> {
        if self.marked {
            out.write_all("\u{feff}".as_bytes())?;
        }
        let ending = if self.crlf { csv::Terminator::CRLF } else { csv::Terminator::Any(b'\n') };
        let mut writer = csv::WriterBuilder::new().delimiter(self.table.separator).terminator(ending).from_writer(out);
        let width = self.table.header.cells.len();
        for row in [&self.table.header].into_iter().chain(&self.table.rows) {
            writer.write_record(row.cells.iter().map(String::as_str).chain(std::iter::repeat("")).take(width))?;
        }
        writer.flush()
    }
}

fn moodle_columns(table: &Table, asked: Option<&str>) -> Result<(usize, usize)> {
    let refuse = |cause, next| Err(Error::in_file(&table.path, cause, next));
    match (table.column(roster::IDENTIFIER), table.column(GRADE), table.column(MAXIMUM)) {
        (Some(_), Some(grade), Some(_))
            if table.header.cells.iter().filter(|c| GRADE.contains(&&*folded(c))).count() > 1 =>
        {
            Err(table.error(
                &table.header,
                format!("two columns are named `{}`", table.header.get(grade)),
                "remove one",
            ))
        }
        (Some(_), Some(_), Some(_)) if asked.is_some() => {
            refuse("a Moodle worksheet has one grade column", "leave out --column, which is for Canvas")
        }
        (Some(_), Some(grade), Some(maximum)) => Ok((grade, maximum)),
        (Some(_), Some(_), None) => refuse(
            "it has no `Maximum grade` column",
            "grade the assignment in points, not on a scale, and download it again",
        ),
        _ => refuse(
            "it is neither a Moodle worksheet (Identifier, Grade, Maximum grade) nor a Canvas gradebook (Student, ID, Section)",
            "download it in English or French; for a plain list of students, use --roster",
        ),
    }
}

/// Assignments are headed `Title (id)`.
fn canvas_column(table: &Table, asked: Option<&str>) -> Result<usize> {
    let headings = (0..table.header.cells.len()).map(|column| (column, table.header.get(column)));
    let assignments: Vec<_> = headings
        .filter_map(|(column, heading)| {
            let (title, id) = heading.strip_suffix(')')?.rsplit_once('(')?;
            number(id).map(|_| (column, [heading, title.trim(), id]))
        })
        .collect();
    let is_asked = |names: &[&str; 3]| asked.is_none_or(|asked| names.iter().any(|name| folded(name) == folded(asked)));
    let chosen: Vec<usize> =
        assignments.iter().filter(|(_, names)| is_asked(names)).map(|&(column, _)| column).collect();
    let cause = match (&chosen[..], asked) {
        (&[column], _) => return Ok(column),
        _ if assignments.is_empty() => {
            let next = "publish the assignment in Canvas, then export the gradebook again";
            return Err(Error::in_file(&table.path, "no column is headed like an assignment, `Title (123)`", next));
        }
        ([], Some(asked)) => format!("no assignment is called `{asked}`"),
        (several, _) => format!("{} assignments could take the grades", several.len()),
    };
    let known: Vec<String> = assignments.iter().map(|(_, [heading, ..])| format!("\"{heading}\"")).collect();
    Err(Error::in_file(&table.path, cause, format!("give --column with one of: {}", known.join(", "))))
}

fn maximum_in(table: &Table, row: &Row, column: usize) -> Result<(Points, Option<Mark>)> {
    decimal::parse_maximum(row.get(column)).ok_or_else(|| {
        let cause = format!("`{}` does not read as one maximum grade above zero", row.get(column));
        table.error(row, cause, "write it with two decimals, such as 20.00 or 20,00")
    })
}
