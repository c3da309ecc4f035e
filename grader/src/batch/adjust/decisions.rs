//! Reads the teacher's decisions file. Anything in it that is not understood is an error, never skipped.

use crate::batch::identity::folded;
use crate::batch::people::{Row, Sheet, Table};
use crate::batch::setup::Setup;
use crate::batch::time::{Delay, Unreadable, WrittenTime};
use crate::course::{ExerciseId, Points};
use crate::error::{Error, Result};
use crate::sys::text::{did_you_mean, one_line};

/// Folded, each column's own heading first.
const HEADINGS: [&[&str]; 9] = [
    &["student", "etudiant", "eleve"],
    &["exercise", "exercice"],
    &["score", "grade", "points"],
    &["excused", "excuse", "dispense"],
    &["extension", "prolongation"],
    &["submitted", "remis"],
    &["comment", "comments", "commentaire"],
    &["work"],
    &["private", "prive"],
];
const YES: [&str; 8] = ["yes", "y", "x", "true", "1", "ex", "oui", "vrai"];
const NO: [&str; 7] = ["", "no", "n", "false", "0", "non", "faux"];

/// What a decision is about: the whole grade, an exercise, or a part of one.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Scope {
    pub exercise: Option<ExerciseId>,
    pub part: Option<String>,
}

impl Scope {
    pub fn name(&self) -> String {
        match (&self.exercise, &self.part) {
            (Some(id), Some(part)) => format!("{id} / {part}"),
            (Some(id), None) => id.to_string(),
            (None, _) => "whole grade".to_owned(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ruling {
    Score(Points),
    Excused,
}

#[derive(Clone, Copy, Debug)]
pub enum Extension {
    Until(WrittenTime),
    By(Delay),
}

#[derive(Debug)]
pub struct Decision {
    pub line: u64,
    pub student: String,
    pub scope: Scope,
    pub ruling: Option<Ruling>,
    pub extension: Option<Extension>,
    pub submitted: Option<WrittenTime>,
    pub comment: String,
    /// The stamp of the work that the teacher says they looked at.
    pub work: String,
}

pub fn read(sheet: &Sheet, setup: &Setup) -> Result<Vec<Decision>> {
    let table = Table::parse(sheet, |cell| HEADINGS.iter().any(|names| names.contains(&cell)))?;
    let table = table.filter(|table| table.column(HEADINGS[0]).is_some()).ok_or_else(|| {
        let next = "start it with the row: student,exercise,score,excused,extension,comment";
        Error::in_file(&sheet.path, "no header row has a column `student`", next)
    })?;
    let columns = HEADINGS.map(|names| table.column(names));
    for column in (0..table.header.cells.len()).filter(|&column| !columns.contains(&Some(column))) {
        if table.rows.iter().any(|row| !row.get(column).is_empty()) {
            let heading = table.header.get(column);
            let cause = format!("column {}, `{}`, is unknown or given twice", column + 1, one_line(heading));
            let known = HEADINGS.map(|names| names[0]).join(", ");
            return Err(table.error(
                &table.header,
                cause,
                format!("use each of these at most once: {known}; the last is for your own notes"),
            ));
        }
    }
    let decision = |row: &Row| {
        let read = decision(row.line, columns.map(|column| row.get(column)), setup);
        read.map_err(|(cause, next)| table.error(row, one_line(&cause), next))
    };
    table.rows.iter().map(decision).collect()
}

/// The cause and the next step.
type Fault = (String, String);

fn fault<T>(cause: impl Into<String>, next: impl Into<String>) -> Result<T, Fault> {
    Err((cause.into(), next.into()))
}

fn decision(line: u64, cells: [&str; 9], setup: &Setup) -> Result<Decision, Fault> {
    let [student, exercise, score, excused, extension, submitted, comment, work, _] = cells;
    if student.is_empty() {
        return fault("this row names no student", "name one, or write * for everyone");
    }
    let (scope, most) = scope(exercise, setup)?;
    let is_excused = YES.contains(&&*folded(excused));
    let ruling = match (score, is_excused) {
        _ if !is_excused && !NO.contains(&&*excused.to_lowercase()) => {
            return fault(format!("`{excused}` under excused is neither yes nor no"), "write yes, or leave it empty");
        }
        ("", true) if scope.part.is_some() => return fault("a part cannot be excused", "give it a score"),
        ("", _) => is_excused.then_some(Ruling::Excused),
        (_, true) => return fault("this row has both a score and an excuse", "keep one of them"),
        (score, false) => Some(Ruling::Score(points(score, most, &scope)?)),
    };
    if scope.exercise.is_some() && !(extension.is_empty() && submitted.is_empty()) {
        return fault("a time is for the whole submission", "put it in a row with no exercise");
    }
    let extension = match Delay::parse(extension) {
        Some(delay) => Some(Extension::By(delay)),
        None => time(extension, ", or a delay such as `2 days`")?.map(Extension::Until),
    };
    let [student, work] = [student.to_owned(), work.to_lowercase()];
    let comment = comment.replace("\r\n", "\n");
    Ok(Decision { line, student, scope, ruling, extension, submitted: time(submitted, "")?, comment, work })
}

/// With its points.
fn scope(cell: &str, setup: &Setup) -> Result<(Scope, Points), Fault> {
    let (name, part) = cell.split_once('/').map_or((cell, None), |(name, part)| (name.trim(), Some(part.trim())));
    let exact = setup.exercises.iter().find(|heading| heading.id.as_str() == name);
    let Some(heading) = exact.or_else(|| setup.exercises.iter().find(|h| folded(h.id.as_str()) == folded(name))) else {
        if cell.is_empty() {
            return Ok((Scope::default(), setup.max_score()));
        }
        let next = did_you_mean(name, setup.exercises.iter().map(|heading| heading.id.as_str()));
        return fault(format!("no selected exercise is called `{name}`"), next);
    };
    let exercise = Some(heading.id.clone());
    let Some(part) = part else { return Ok((Scope { exercise, part: None }, heading.points)) };
    let Some(at) = heading.parts.iter().position(|known| known.to_lowercase() == part.to_lowercase()) else {
        return fault(
            format!("{name} has no part `{part}`"),
            did_you_mean(part, heading.parts.iter().map(String::as_str)),
        );
    };
    let most = heading.part_points.get(at).copied().unwrap_or(heading.points);
    Ok((Scope { exercise, part: Some(heading.parts[at].clone()) }, most))
}

/// A sign is refused: a spreadsheet saves `+2` as `2`, so adjustments could not be told from scores.
fn points(cell: &str, most: Points, scope: &Scope) -> Result<Points, Fault> {
    let plain = cell.replace(',', ".");
    let is_plain = plain.chars().all(|c| c.is_ascii_digit() || c == '.');
    let is_clear = is_plain && plain.split_once('.').is_none_or(|(_, decimals)| decimals.len() != 3);
    match plain.parse::<f64>().ok().filter(|_| is_clear).and_then(|value| Points::try_from(value).ok()) {
        Some(score) if score <= most => Ok(score),
        Some(score) => fault(
            format!("{score} is more than the {most} points of `{}`", scope.name()),
            "give it in the grader's points; it is scaled for the worksheet afterwards",
        ),
        None => fault(format!("`{cell}` is not a score"), "write the new score itself, with at most two decimals"),
    }
}

fn time(cell: &str, or: &str) -> Result<Option<WrittenTime>, Fault> {
    let next = format!("write it like 2026-12-06 23:59 or 6 Dec 2026{or}");
    match WrittenTime::parse(cell) {
        _ if cell.is_empty() => Ok(None),
        Ok(written) => Ok(Some(written)),
        Err(Unreadable::DayOrMonth) => fault(format!("in `{cell}`, either the day or the month could be first"), next),
        Err(Unreadable::NoDate) => fault(format!("`{cell}` does not read as a time"), next),
    }
}
