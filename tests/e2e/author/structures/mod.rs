//! Data structures: a course of one, and solutions tried on it.

mod deque;
mod interface;
mod trees;

use serde_json::Value;

use crate::author::new_course;
use crate::support::{Desk, assert_verdict, run};

pub struct Lesson {
    desk: Desk,
    reference: &'static str,
}

impl Lesson {
    /// The exercise is `it`. Its stub is the reference with a `todo!()` in the constructor.
    fn new(spec: &str, reference: &'static str) -> Self {
        let (desk, head) = (new_course(), "version = 1\ntitle = \"T\"\npoints = 10\nstatement = \"S\"\n");
        desk.write("course/exercises/it.toml", format!("{head}{spec}")).write("course/reference/src/it.rs", reference);
        desk.write("course/student-template/src/it.rs", reference.replace("-> Self {", "-> Self { todo!();"));
        Self { desk, reference }
    }

    #[track_caller]
    fn prove(&self) {
        self.desk.grader(&["course", "check", "course", "--only", "it", "--seeds", "1"]).exits(0).says("0 errors");
    }

    #[track_caller]
    fn hand_out(&self) {
        self.desk.grader(&["course", "handout", "course", "--only", "it", "--out", "handout"]).exits(0);
    }

    /// Grades the reference with some edits by the course in the folder `course`, and gives the exercise's report.
    #[track_caller]
    fn grades(&self, course: &str, edits: &[(&str, &str)], verdict: &str, words: &str) -> Value {
        let edit = |source: String, (from, to): &(&str, &str)| {
            assert!(source.contains(from), "{from}");
            source.replacen(from, to, 1)
        };
        self.desk.write("work/src/it.rs", edits.iter().fold(self.reference.to_owned(), edit));
        let report =
            self.desk.grader(&["check", "work", "--course", course, "--only", "it", "--format", "json"]).json();
        assert_verdict(&report, "it", verdict, words);
        report["exercises"][0].clone()
    }

    /// Whether the calls of a report, pasted into a test, pass with the solution in `file`.
    fn passes_pasted(&self, report: &Value, file: &str) -> bool {
        self.desk.write("pasted.rs", format!("{}\n#[test] fn pasted() {{ {} }}", self.desk.read(file), calls(report)));
        run(self.desk.program("rustc").args(["--edition=2021", "--test", "pasted.rs"])).exits(0);
        run(&mut self.desk.program(self.desk.path("pasted"))).code == Some(0)
    }
}

fn calls(report: &Value) -> String {
    Vec::from_iter(report["input"]["calls"].as_array().unwrap().iter().map(|line| line.as_str().unwrap())).join(" ")
}

#[test]
fn course_add_writes_a_structure_that_is_sound() {
    let desk = new_course();
    desk.grader(&["course", "add", "lazy_queue", "course", "--structure"]).exits(0);
    desk.grader(&["course", "check", "course", "--only", "lazy_queue", "--seeds", "1"])
        .exits(0)
        .says("0 errors, 0 warn");
    let shown = desk.grader(&["show", "lazy_queue", "--course", "course"]).says("pub struct LazyQueue<T: Ord>");
    shown.says("`push` and `pop`: O(1) a call, amortised.").says("`least`: O(1) in every call.");
}
