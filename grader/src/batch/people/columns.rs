//! Where each platform's grade sheet has the grade and its maximum.

use super::decimal::{self, Mark};
use super::roster;
use super::table::{Row, Table};
use crate::batch::identity::{folded, number};
use crate::course::Points;
use crate::error::{Error, Result};

const GRADE: &[&str] = &["grade", "note"];
const MAXIMUM: &[&str] = &["maximumgrade", "notemaximale"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Platform {
    Moodle,
    Canvas,
    Blackboard,
    Brightspace,
}

/// A maximum grade, with its decimal mark if it shows one.
pub type Maximum = (Points, Option<Mark>);

pub struct Columns {
    pub platform: Platform,
    pub grade: usize,
    maxima: Maxima,
}

enum Maxima {
    InColumn(usize),
    ForAll(Option<Maximum>),
}

/// A heading of a gradebook, taken apart.
struct Assignment<'a> {
    title: &'a str,
    id: &'a str,
    maximum: Option<&'a str>,
}

impl Columns {
    /// `asked` names the assignment, in a gradebook that has several.
    pub fn find(table: &Table, asked: Option<&str>) -> Result<Self> {
        if roster::is_canvas(table) {
            let (grade, _) = choose(table, asked, canvas)?;
            let possible = table.rows.iter().find(|row| roster::is_points_possible(row));
            let maximum = possible.map(|row| maximum(table, row, row.get(grade))).transpose()?;
            return Ok(Self { platform: Platform::Canvas, grade, maxima: Maxima::ForAll(maximum) });
        }
        let readers: [(Platform, Reader); 2] =
            [(Platform::Blackboard, blackboard), (Platform::Brightspace, brightspace)];
        let fits = |(_, read): &(Platform, Reader)| table.header.cells.iter().any(|cell| read(cell.trim()).is_some());
        let Some((platform, read)) = readers.into_iter().find(fits) else {
            let (grade, maximum) = moodle_columns(table, asked)?;
            return Ok(Self { platform: Platform::Moodle, grade, maxima: Maxima::InColumn(maximum) });
        };
        let (grade, Assignment { maximum: stated, .. }) = choose(table, asked, read)?;
        let most = stated.map(|stated| maximum(table, &table.header, stated)).transpose()?;
        Ok(Self { platform, grade, maxima: Maxima::ForAll(most) })
    }

    pub fn maximum(&self, table: &Table, row: &Row) -> Result<Option<Maximum>> {
        match self.maxima {
            Maxima::InColumn(column) => maximum(table, row, row.get(column)).map(Some),
            Maxima::ForAll(most) => Ok(most),
        }
    }
}

type Reader = fn(&str) -> Option<Assignment<'_>>;

/// `Title (123)`
fn canvas(heading: &str) -> Option<Assignment<'_>> {
    let (title, id) = heading.strip_suffix(')')?.rsplit_once('(')?;
    number(id).map(|_| Assignment { title, id, maximum: None })
}

/// `Title [Total Pts: 10 Score] |123`. A computed column has `up to 10`, and others show letters or percentages.
fn blackboard(heading: &str) -> Option<Assignment<'_>> {
    let (rest, id) = heading.rsplit_once('|')?;
    let (title, points) = rest.trim_end().strip_suffix(']')?.rsplit_once('[')?;
    let points = points.split_once(':')?.1.trim();
    let maximum = ["score", "note"].iter().find_map(|word| around(points, word)).map_or(points, |(before, _)| before);
    (number(id).is_some() && !maximum.contains(char::is_alphabetic)).then_some(Assignment {
        title,
        id,
        maximum: Some(maximum),
    })
}

/// `Title Points Grade <Numeric MaxPoints:10 Weight:5>`
fn brightspace(heading: &str) -> Option<Assignment<'_>> {
    let (title, details) = around(heading, " points grade")?;
    let maximum = around(details, "maxpoints:").and_then(|(_, rest)| rest.split([' ', '>']).next());
    Some(Assignment { title, id: title, maximum })
}

/// What stands before and after the last `words`, whatever their case.
fn around<'a>(text: &'a str, words: &str) -> Option<(&'a str, &'a str)> {
    text.to_ascii_lowercase().rfind(words).map(|at| (&text[..at], &text[at + words.len()..]))
}

fn choose<'a>(table: &'a Table, asked: Option<&str>, read: Reader) -> Result<(usize, Assignment<'a>)> {
    let all = || (0..table.header.cells.len()).filter_map(|column| Some((column, read(table.header.get(column))?)));
    let is_asked = |(column, found): &(usize, Assignment<'_>)| {
        let names = [table.header.get(*column), found.title, found.id];
        asked.is_none_or(|asked| names.iter().any(|name| folded(name) == folded(asked)))
    };
    let mut chosen: Vec<_> = all().filter(is_asked).collect();
    let known: Vec<String> = all().map(|(column, _)| format!("\"{}\"", table.header.get(column))).collect();
    let cause = match (chosen.len(), asked) {
        (1, _) => return Ok(chosen.remove(0)),
        _ if known.is_empty() => {
            let next = "publish the assignment in Canvas, then export the gradebook again";
            return Err(Error::in_file(&table.path, "no column is headed like an assignment, `Title (123)`", next));
        }
        (0, Some(asked)) => format!("no assignment graded in points is called `{asked}`"),
        (several, _) => format!("{several} assignments could take the grades"),
    };
    Err(Error::in_file(&table.path, cause, format!("give --column with one of: {}", known.join(", "))))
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
            refuse("a Moodle worksheet has one grade column", "leave out --column, which is for gradebooks")
        }
        (Some(_), Some(grade), Some(maximum)) => Ok((grade, maximum)),
        (Some(_), Some(_), None) => refuse(
            "it has no `Maximum grade` column",
            "grade the assignment in points, not on a scale, and download it again",
        ),
        _ => refuse(
            "it is neither a Moodle worksheet (Identifier, Grade, Maximum grade) nor a gradebook of Canvas (Student, ID, Section), Blackboard (`Title [Total Pts: 10 Score] |123`) or Brightspace (`Title Points Grade`)",
            "download it in English or French; for a plain list of students, use --roster",
        ),
    }
}

fn maximum(table: &Table, row: &Row, cell: &str) -> Result<Maximum> {
    decimal::parse_maximum(cell).ok_or_else(|| {
        let cause = format!("`{}` does not read as one maximum grade above zero", cell.trim());
        table.error(row, cause, "write it with two decimals, such as 20.00 or 20,00")
    })
}
