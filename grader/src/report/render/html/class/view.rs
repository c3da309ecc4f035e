//! The values that `class.html` shows.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, HashMap};

use minijinja::{Value, context};

use super::distribution;
use super::failures::Failures;
use super::input::{Column, Findings, Identical, Similar};
use super::row::{Row, percent_encoded};
use crate::course::{Points, Verdict};
use crate::engine::Engine;
use crate::report::render::html::templates::{self};
use crate::sys::text::one_line;

/// Sorting by an exercise runs from the furthest from a pass to a pass.
const PROGRESS: [Verdict; 7] = [
    Verdict::NotAttempted,
    Verdict::BuildFailed,
    Verdict::Crashed,
    Verdict::LimitExceeded,
    Verdict::WrongAnswer,
    Verdict::WrongComplexity,
    Verdict::Passed,
];

pub fn page(
    columns: &[Column],
    failures: &[Failures],
    mut rows: Vec<Row>,
    engine: Option<Engine>,
    findings: &Findings,
) -> Value {
    let shared_notes = take_shared_notes(&mut rows);
    let max: Points = columns.iter().map(|column| column.points).sum();
    let exercises = columns.iter().zip(failures).map(|(column, failures)| {
        context! { id => column.id.as_str(), title => one_line(&column.title), outcome => failures.view() }
    });
    let by_id: HashMap<&str, &Row> = rows.iter().map(|row| (row.id.as_str(), row)).collect();
    let named = |id: &str| by_id.get(id).map_or_else(|| stranger(id), |row| student(row));
    let identical = groups(&findings.identical).into_iter().map(|(students, exercises)| {
        context! { students => Value::from_iter(students.into_iter().map(named)), exercises => Value::from_iter(exercises) }
    });
    let identical = Value::from_iter(identical);
    let unmatched = Value::from_iter(findings.unmatched.iter().map(|id| named(id)));
    let similar = pairs(&findings.similar).into_iter().map(|(students, matches)| {
        let matches = matches.into_iter().map(|pair| {
            let href = pair.link.as_deref().map(percent_encoded);
            context! { exercise => pair.exercise.as_str(), percent => pair.percent, href }
        });
        context! { students => Value::from_iter(students.iter().map(|id| named(id))), matches => Value::from_iter(matches) }
    });
    let similar = Value::from_iter(similar);
    let notices = findings.notices.iter().map(|notice| {
        context! { title => one_line(&notice.title), lines => Value::from_iter(notice.lines.iter().map(|text| one_line(text))) }
    });
    context! {
        shared_notes,
        engine => engine.map(|engine| engine.to_string()),
        similar,
        unshown => findings.similar.iter().filter(|pair| pair.link.is_none()).count(),
        notices => Value::from_iter(notices),
        submissions => rows.len(),
        max => max.to_string(),
        exercises => Value::from_iter(exercises),
        legend => Value::from_iter(Verdict::ALL.map(templates::verdict)),
        scores => distribution::view(&rows.iter().filter_map(|row| row.score).collect::<Vec<_>>(), max),
        attention => Value::from_iter(rows.iter().filter(|row| row.attention.is_some()).map(student)),
        identical,
        missing => Value::from_iter(findings.missing.iter().map(|name| one_line(name))),
        unmatched,
        rows => table(rows),
    }
}

/// Each row becomes template values only while it is written.
fn table(rows: Vec<Row>) -> Value {
    let cell = |verdict| {
        let rank = PROGRESS.iter().position(|&step| step == verdict);
        (verdict, context! { verdict => templates::verdict(verdict), rank })
    };
    let cells = HashMap::from(Verdict::ALL.map(cell));
    Value::make_object_iterable((rows, cells), |(rows, cells)| {
        Box::new(rows.iter().map(|row| {
            let cells = row.verdicts.iter().map(|verdict| Value::from(verdict.map(|verdict| cells[&verdict].clone())));
            context! { student => student(row), cells => Value::from_iter(cells) }
        }))
    })
}

fn student(row: &Row) -> Value {
    let id = one_line(&row.id);
    context! {
        id => (id != row.name).then_some(id),
        name => row.name.as_str(),
        href => row.href.as_deref(),
        teacher_page => row.teacher_page.as_deref(),
        measured => row.measured.as_deref(),
        is_excused => row.is_excused,
        score => row.score.map(|score| score.to_string()),
        attention => row.attention.as_deref(),
        notes => Value::from_iter(row.notes.iter().map(String::as_str)),
    }
}

/// Removes the notes that all the graded rows have, where there are several, so that they are said once.
fn take_shared_notes(rows: &mut [Row]) -> Vec<String> {
    let graded = || rows.iter().filter(|row| row.verdicts.iter().any(Option::is_some));
    let mut shared = graded().nth(1).map(|row| row.notes.clone()).unwrap_or_default();
    shared.retain(|note| graded().all(|row| row.notes.contains(note)));
    for row in rows.iter_mut().filter(|row| row.verdicts.iter().any(Option::is_some)) {
        row.notes.retain(|note| !shared.contains(note));
    }
    shared
}

/// Each two students once, with all their matches. Those with most come first, as for identical code.
fn pairs(similar: &[Similar]) -> Vec<(&[String; 2], Vec<&Similar>)> {
    let mut matches: BTreeMap<&[String; 2], Vec<&Similar>> = BTreeMap::new();
    for pair in similar.iter().filter(|pair| pair.link.is_some()) {
        matches.entry(&pair.students).or_default().push(pair);
    }
    let mut pairs: Vec<_> = matches.into_iter().collect();
    pairs.sort_by_key(|(_, matches)| Reverse(matches.iter().map(|pair| pair.percent).sum::<usize>()));
    pairs
}

/// Someone who has no row.
fn stranger(name: &str) -> Value {
    context! { name => one_line(name), id => (), href => () }
}

/// Each set of students once, with all that they share. Most shared first, since chance explains that least.
fn groups(identical: &[Identical]) -> Vec<(BTreeSet<&str>, Vec<&str>)> {
    let mut shared: BTreeMap<BTreeSet<&str>, Vec<&str>> = BTreeMap::new();
    for group in identical {
        shared.entry(group.students.iter().map(String::as_str).collect()).or_default().push(group.exercise.as_str());
    }
    let mut groups: Vec<_> = shared.into_iter().collect();
    groups.sort_by_key(|(students, exercises)| (Reverse(exercises.len()), students.len()));
    groups
}
