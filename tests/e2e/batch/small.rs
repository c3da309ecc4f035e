//! A course of two tiny exercises, 10 points each, for tests that are not about grading itself.

use std::fs;

use serde_json::Value;

use super::pack::{self, Files};
use crate::support::{Desk, Outcome, repo};

pub const DEADLINE: [&str; 2] = ["--deadline", "2026-12-04 23:59 Europe/Paris"];
pub const DOUBLE: &str = "pub fn double(x: u64) -> u128 { 2 * u128::from(x) }\n";

/// Right, too slow (for 2.5 points) or wrong on `total`. All are right on `double`.
#[derive(Clone, Copy)]
pub enum Work {
    Right,
    Slow,
    Wrong,
}

fn fixture(path: &str) -> String {
    fs::read_to_string(repo(&format!("tests/fixtures/results-v1/{path}"))).unwrap()
}

pub fn desk() -> Desk {
    let desk = Desk::new();
    for path in ["course/exercises/total.toml", "course/reference/src/total.rs", "course/student-template/src/total.rs"]
    {
        desk.write(path, fixture(path));
    }
    let spec = "version = 1\ntitle = 'Double'\nsignature = 'fn double(x: u64) -> u128'\npoints = 10\n\
                statement = 'Double it.'\n[[random]]\ninput = { x = 'n' }\n[complexity]\nbound = 'n'\n";
    desk.write("course/exercises/double.toml", spec).write("course/reference/src/double.rs", DOUBLE);
    desk.write("course/student-template/src/double.rs", "pub fn double(x: u64) -> u128 { todo!() }\n");
    desk
}

pub fn total(work: Work) -> String {
    match work {
        Work::Right => fixture("class/ada/total.rs"),
        Work::Slow => fixture("class/bob/total.rs"),
        Work::Wrong => "pub fn total(items: &[u8]) -> u64 { println!(\"saw {items:?}\"); 424242 }\n".to_owned(),
    }
}

/// `prefix` ends in `/` for a folder.
pub fn hand_in(desk: &Desk, prefix: &str, work: Work) {
    desk.write(&format!("{prefix}total.rs"), total(work)).write(&format!("{prefix}double.rs"), DOUBLE);
}

pub fn moodle(desk: &Desk, download: &str, name: &str, number: u32, work: Work) {
    hand_in(desk, &format!("{download}/{name}_{number}_assignsubmission_file/"), work);
}

pub fn batch(desk: &Desk, input: &str, more: &[&str]) -> Outcome {
    batch_into(desk, input, "out", more)
}

pub fn batch_into(desk: &Desk, input: &str, out: &str, more: &[&str]) -> Outcome {
    desk.grader(&[&["batch", input, "--out", out, "--course", "course", "--allow-unconfined"], more].concat())
}

/// One column of a CSV file, below its header.
pub fn column(desk: &Desk, file: &str, heading: &str) -> Vec<String> {
    let text = desk.read(file);
    let separator = if text.contains('\t') { b'\t' } else { b',' };
    let mut reader = csv::ReaderBuilder::new().delimiter(separator).from_reader(text.as_bytes());
    let at = reader.headers().unwrap().iter().position(|cell| cell.starts_with(heading)).unwrap();
    reader.records().map(|row| row.unwrap()[at].to_owned()).collect()
}

pub fn grades(desk: &Desk) -> Vec<String> {
    column(desk, "out/worksheet.csv", "Grade")
}

pub fn feedback(desk: &Desk) -> Files {
    pack::unzip(fs::read(desk.path("out/feedback.zip")).unwrap())
}

/// The page in feedback.zip that Moodle would give to this participant.
pub fn returned(desk: &Desk, number: u32) -> Option<String> {
    let is_theirs = |path: &str| path.split('_').nth(1) == Some(&number.to_string());
    feedback(desk).into_iter().find(|(path, _)| is_theirs(path)).map(|(_, page)| String::from_utf8(page).unwrap())
}

pub fn results(desk: &Desk) -> Value {
    super::results(desk, "out")
}
