//! `grader batch` and `grader merge`.

mod class;
mod clones;
mod crates;
mod decisions;
mod groups;
mod intake;
mod later_runs;
mod limits;
mod lists;
mod misplaced;
mod outputs;
mod pack;
mod platforms;
mod resume;
mod shards;
mod similar_code;
mod small;
mod subfolders;
mod term;
mod whole_class;

use std::fs;

use serde_json::Value;

use self::pack::Files;
use crate::support::{Desk, Outcome, reference, repo};

const WRONG: &str = "pub fn horner<T: crate::ring::Ring>(_: &[T], x: T) -> T { x }\n";

/// The template with this `src/horner.rs`.
fn with_horner(source: &str) -> Files {
    let read = |path: &str| (path.to_owned(), fs::read(repo(&format!("student-template/{path}"))).unwrap());
    let lib = ("src/lib.rs".to_owned(), b"pub mod horner;\npub mod ring;\n".to_vec());
    Files::from([read("Cargo.toml"), read("src/ring.rs"), lib, ("src/horner.rs".to_owned(), source.into())])
}

fn right() -> Files {
    with_horner(&reference("horner"))
}

fn wrong() -> Files {
    with_horner(WRONG)
}

fn put(desk: &Desk, folder: &str, files: &Files) {
    for (path, bytes) in files {
        desk.write(&format!("{folder}/{path}"), bytes);
    }
}

/// Grades one cheap exercise, out of 10, into `out`.
fn batch(desk: &Desk, input: &str, more: &[&str]) -> Outcome {
    batch_into(desk, input, "out", more)
}

fn batch_into(desk: &Desk, input: &str, out: &str, more: &[&str]) -> Outcome {
    desk.grader(&[&arguments(input, out)[..], more].concat())
}

/// The flag lets these tests pass on a machine without Landlock; one test covers the refusal.
fn arguments<'a>(input: &'a str, out: &'a str) -> [&'a str; 7] {
    ["batch", input, "--out", out, "--only", "horner", "--allow-unconfined"]
}

fn results(desk: &Desk, out: &str) -> Value {
    serde_json::from_str(&desk.read(&format!("{out}/results.json"))).unwrap()
}

#[track_caller]
fn submission<'a>(results: &'a Value, id: &str) -> &'a Value {
    let found = results["submissions"].as_array().unwrap().iter().find(|submission| submission["id"] == id);
    found.unwrap_or_else(|| panic!("no {id} in {results:#}"))
}

/// `id score` for each submission, with `-` for no score.
fn scores(desk: &Desk) -> Vec<String> {
    let line = |s: &Value| format!("{} {}", s["id"].as_str().unwrap(), s["score"].to_string().replace("null", "-"));
    results(desk, "out")["submissions"].as_array().unwrap().iter().map(line).collect()
}

/// Asserts that a submission has no score, and that its row says this.
#[track_caller]
fn needs_attention(desk: &Desk, id: &str, why: &str) {
    let results = results(desk, "out");
    let row = submission(&results, id);
    assert!(row["score"].is_null() && row["status"] == "attention", "{row:#}");
    assert!(row["attention"].as_str().unwrap().contains(why), "{row:#}");
}
