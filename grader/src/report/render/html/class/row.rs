//! What is kept of one student.

use std::fmt::Write;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::input::Student;
use crate::course::{Points, Verdict};
use crate::report::Report;
use crate::report::render::html::Grade;
use crate::sys::text::{clip, one_line, visible};

const LONGEST_MESSAGE: usize = 600;

/// Every field but `id` is ready to show.
pub struct Row {
    pub id: String,
    pub name: String,
    pub href: Option<String>,
    pub teacher_page: Option<String>,
    pub score: Option<Points>,
    /// Beside a grade that the teacher or a late policy changed.
    pub measured: Option<String>,
    pub is_excused: bool,
    /// One for each column; `None` where the exercise was not graded.
    pub verdicts: Box<[Option<Verdict>]>,
    pub attention: Option<String>,
    pub notes: Vec<String>,
}

impl Row {
    pub fn new(student: &Student<'_>, verdicts: Box<[Option<Verdict>]>) -> Self {
        let score = student.report.and_then(|report| report.score).filter(|_| student.attention.is_none());
        let attention =
            student.attention.map(str::to_owned).or_else(|| score.is_none().then(|| why_no_score(student.report)));
        let measured = student.grade.map(|_| score.map_or("nothing".to_owned(), |score| score.to_string()));
        Self {
            id: student.id.to_owned(),
            name: one_line(if student.name.trim().is_empty() { student.id } else { student.name }),
            href: student.link.map(percent_encoded),
            teacher_page: student.teacher_page.or(student.link).map(percent_encoded),
            score: student.grade.map_or(score, Grade::score),
            measured,
            is_excused: student.grade == Some(Grade::Excused),
            verdicts,
            attention: attention
                .filter(|_| student.grade.is_none())
                .map(|message| visible(&clip(&message, LONGEST_MESSAGE))),
            notes: student.notes.iter().map(|note| one_line(note)).collect(),
        }
    }

    pub fn order(&self) -> (Vec<u8>, String) {
        (alphabetical(&self.name), self.id.clone())
    }
}

/// A sort key that puts Émile before Zoe, and team 9 before team 10.
fn alphabetical(name: &str) -> Vec<u8> {
    let letters: String = name.nfd().filter(|&c| !is_combining_mark(c)).flat_map(char::to_lowercase).collect();
    let mut key = Vec::new();
    for run in letters.as_bytes().chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit()) {
        if run[0].is_ascii_digit() {
            key.extend([b'0', run.len().try_into().unwrap_or(u8::MAX)]);
        }
        key.extend(run);
    }
    key
}

fn why_no_score(report: Option<&Report>) -> String {
    let exercises = report.map_or(&[][..], |report| &report.exercises);
    let faults: Vec<_> = exercises.iter().filter(|e| e.verdict == Verdict::GraderError).collect();
    match (&faults[..], report.and_then(|report| report.notes.first())) {
        ([only], _) => format!("the grader failed on {}: {}", only.id, only.details.summary),
        ([first, ..], _) => format!("the grader failed on {} exercises: {}", faults.len(), first.details.summary),
        ([], Some(note)) => format!("nothing was graded: {note}"),
        ([], None) => "nothing was graded".to_owned(),
    }
}

/// A link that stays relative: with `:` encoded and no leading `/`, it can name no scheme and no host.
pub fn percent_encoded(path: &str) -> String {
    let mut link = String::new();
    for byte in path.trim_start_matches('/').bytes() {
        if byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) {
            link.push(byte.into());
        } else {
            let _ = write!(link, "%{byte:02X}");
        }
    }
    link
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_sort_whatever_their_case_accents_and_digits() {
        assert!(["ada", "Émile", "eve", "team 9", "Team 10", "team a", "Zoe"].map(alphabetical).is_sorted());
    }

    #[test]
    fn a_link_is_only_ever_a_relative_path() {
        assert_eq!(percent_encoded("reports/Zoé #1?100%.html"), "reports/Zo%C3%A9%20%231%3F100%25.html");
        assert_eq!(percent_encoded("javascript:f()"), "javascript%3Af%28%29");
        assert_eq!(percent_encoded("//a\\b"), "a%5Cb");
    }
}
