//! What version 0.1.0 wrote still opens whole, and every field that it wrote is still written.
//!
//! That release made `tests/fixtures/results-v1` from the course, class and roster in that folder:
//! two shards, their merge, and Bob's JSON report.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::support::{Desk, repo, run};

const BATCH: [&str; 8] =
    ["batch", "class", "--course", "course", "--roster", "roster.csv", "--allow-unconfined", "--out"];

fn desk() -> Desk {
    let desk = Desk::new();
    run(desk.program("cp").arg("-R").arg(repo("tests/fixtures/results-v1/.")).arg(".")).exits(0);
    desk
}

fn json(desk: &Desk, file: &str) -> Value {
    serde_json::from_str(&desk.read(file)).unwrap()
}

/// Each value that holds no other, after its path.
fn leaves(value: &Value, path: &str) -> Vec<(String, Value)> {
    match value {
        Value::Object(fields) => fields.iter().flat_map(|(key, v)| leaves(v, &format!("{path}.{key}"))).collect(),
        Value::Array(items) => items.iter().enumerate().flat_map(|(i, v)| leaves(v, &format!("{path}.{i}"))).collect(),
        _ => vec![(path.to_owned(), value.clone())],
    }
}

#[track_caller]
fn assert_same_values(old: &Value, new: &Value) {
    let new = leaves(new, "");
    let lost: Vec<_> = leaves(old, "").into_iter().filter(|leaf| !new.contains(leaf)).collect();
    assert!(lost.is_empty(), "{lost:#?}");
}

/// Wording and counts may change. Fields, their types, verdicts and scores may not.
#[track_caller]
fn assert_same_fields(old: &Value, new: &Value) {
    let fields = |value| -> BTreeSet<String> {
        let describe = |(path, leaf): (String, Value)| {
            let field: String = path.chars().filter(|c| !c.is_ascii_digit()).collect();
            match leaf {
                _ if ["schema", "verdict", "score", "status", ".id"].iter().any(|end| path.ends_with(end)) => {
                    format!("{path} = {leaf}")
                }
                Value::String(_) => format!("{field}: text"),
                Value::Number(_) => format!("{field}: number"),
                _ => format!("{field} = {leaf}"),
            }
        };
        leaves(value, "").into_iter().map(describe).collect()
    };
    let lost = &fields(old) - &fields(new);
    assert!(lost.is_empty(), "{lost:#?}");
}

#[test]
fn shards_of_version_1_merge_to_the_same_results() {
    let desk = desk();
    desk.grader(&["merge", "shard-1", "shard-2", "--out", "out"]).exits(0).says("Graded 5 of 6");
    assert_same_values(&json(&desk, "results.json"), &json(&desk, "out/results.json"));
    assert_eq!(desk.read("out/grades.csv"), desk.read("grades.csv"));
    assert!(desk.read("out/reports/bob.html").contains("1,332,752"));
}

#[test]
fn a_run_of_version_1_resumes() {
    let (desk, reference) = (desk(), "course/reference/src/total.rs");
    desk.grader(&["merge", "shard-1", "shard-2", "--out", "out"]).exits(0);
    let (old, solution) = (json(&desk, "results.json"), desk.read(reference));

    // With nothing to grade by, only the saved results can give these.
    desk.write(reference, "broken");
    desk.grader(&[&BATCH[..], &["out"]].concat()).exits(2).says("the grade is from an earlier run");
    let kept = json(&desk, "out/results.json");
    for student in 0..3 {
        assert_same_values(&old["submissions"][student]["exercises"], &kept["submissions"][student]["exercises"]);
    }

    desk.write(reference, solution);
    desk.grader(&[&BATCH[..], &["out"]].concat()).exits(0);
    assert_same_fields(&old, &json(&desk, "out/results.json"));
    assert_eq!(desk.read("out/grades.csv"), desk.read("grades.csv"));
}

#[test]
fn a_json_report_has_every_field_of_version_1() {
    let desk = desk();
    desk.write("bob/src/total.rs", desk.read("class/bob/total.rs"));
    let report = desk.grader(&["check", "bob", "--course", "course", "--format", "json"]).exits(1).json();
    assert_same_fields(&json(&desk, "report.json"), &report);
}
