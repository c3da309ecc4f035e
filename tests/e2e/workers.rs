//! A worker serves many runs, and two may share the rounds. None of that shows in a report.

use std::fs;

use crate::support::{Desk, assert_verdict, reference, repo};

const COURSE: &str = "examples/data-structures";

fn structure_report(id: &str, source: &str, jobs: &str) -> serde_json::Value {
    let (desk, course) = (Desk::new(), repo(COURSE));
    let selection = ["--course", course.to_str().unwrap(), "--only", id];
    desk.grader(&[&["init", "."], &selection[..]].concat()).exits(0);
    // Otherwise the cache would answer.
    desk.write(&format!("src/{id}.rs"), format!("{source}\n// {:?}", desk.temp()));
    desk.grader(&[&["check", "--format", "json", "--jobs", jobs], &selection[..]].concat()).json()
}

fn course_file(path: &str) -> String {
    fs::read_to_string(repo(COURSE).join(path)).unwrap()
}

#[test]
#[ignore = "long: run by .ci/run"]
fn counts_are_those_of_a_fresh_worker_for_each_sequence() {
    // It is judged by its costliest call, and is slow enough for its rounds to be shared.
    let source = course_file("samples/heap/wrong_complexity--peek-searches.rs");
    let fresh = structure_report("heap", &format!("{source}\nstatic UNUSED: u8 = 0;"), "1");
    assert_verdict(&fresh, "heap", "wrong_complexity", "peek");
    for jobs in ["1", "2"] {
        assert_eq!(structure_report("heap", &source, jobs), fresh);
    }
}

#[test]
fn each_sequence_starts_with_its_statics_as_they_were_written() {
    let counts_its_objects = "pub fn new() -> Self {
        static MADE: std::sync::atomic::AtomicU32 = std::sync::atomic::AtomicU32::new(0);
        assert!(MADE.fetch_add(1, std::sync::atomic::Ordering::Relaxed) < 100);";
    let model = course_file("reference/src/queue.rs");
    let source = model.replace("pub fn new() -> Self {", counts_its_objects);
    assert_ne!(source, model);
    assert_verdict(&structure_report("queue", &source, "2"), "queue", "passed", "");
}

fn horner_report(statements: &str) -> serde_json::Value {
    let (model, header) = (reference("horner"), "x: T) -> T {");
    assert!(model.contains(header));
    let source = model.replace(header, &format!("{header} let n = coefficients.len(); {statements}"));
    Desk::with_template("horner").write("src/horner.rs", source).check("horner")
}

#[test]
fn what_small_cases_put_in_a_static_is_gone_when_growth_is_measured() {
    let report = horner_report(
        "use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
        static HAS_SEEN_NONE: AtomicBool = AtomicBool::new(false);
        assert!(!HAS_SEEN_NONE.fetch_or(n == 0, Relaxed) || n < 1000);",
    );
    assert_verdict(&report, "horner", "passed", "");
}

#[test]
fn direct_writes_count_as_output_on_small_inputs_only() {
    for write in ["write_all(&line)", "write_vectored(&[std::io::IoSlice::new(&line)])"] {
        let flood = |when: &str| {
            horner_report(&format!(
                "use std::io::Write; let line = [b'x'; 1 << 16];
                if {when} {{ for _ in 0..200 {{ let _ = std::io::stderr().{write}.unwrap(); }} }}"
            ))
        };
        assert_verdict(&flood("n > 100"), "horner", "passed", "");
        assert_verdict(&flood("n == 3"), "horner", "limit_exceeded", "print");
    }
}
