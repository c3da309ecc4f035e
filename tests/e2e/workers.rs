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

/// A `static` gets each sequence a worker of its own, and no second job.
fn assert_counts_as_if_fresh(sample: &str, verdict: &str) {
    let source = course_file(&format!("samples/heap/{verdict}--{sample}.rs"));
    let fresh = structure_report("heap", &format!("{source}\nstatic UNUSED: u8 = 0;"), "1");
    assert_verdict(&fresh, "heap", verdict, "");
    for jobs in ["1", "2"] {
        assert_eq!(structure_report("heap", &source, jobs), fresh);
    }
}

#[test]
fn the_costliest_call_of_one_sequence_hides_none_of_the_next() {
    assert_counts_as_if_fresh("four-children", "passed");
}

#[test]
#[ignore = "long: run by .ci/run"]
fn rounds_that_two_workers_share_count_as_on_one() {
    assert_counts_as_if_fresh("peek-searches", "wrong_complexity");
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
