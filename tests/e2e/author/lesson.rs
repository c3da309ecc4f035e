//! A course of one exercise, and solutions tried on it.

use serde_json::Value;

use super::new_course;
use crate::support::{Desk, Outcome, assert_verdict};

pub struct Lesson {
    pub desk: Desk,
    id: String,
    signature: String,
    /// What stands above the function in each file.
    items: String,
}

impl Lesson {
    /// `spec` is all but the keys that every exercise has. Without a `[complexity]`, the bound is n.
    pub fn new(items: &str, signature: &str, spec: &str, solution: &str) -> Self {
        let id = signature.split(['<', '(']).next().unwrap().to_owned();
        let lesson = Self { desk: new_course(), id, signature: signature.to_owned(), items: items.to_owned() };
        lesson.spec(spec).write("course/reference", solution).write("course/student-template", "todo!()");
        lesson
    }

    pub fn spec(&self, spec: &str) -> &Self {
        let Self { id, signature, .. } = self;
        let head =
            format!("version = 1\ntitle = \"T\"\nsignature = \"fn {signature}\"\npoints = 1\nstatement = \"S\"\n");
        let bound = if spec.contains("[complexity]") { "" } else { "[complexity]\nbound = \"n\"" };
        self.desk.write(&format!("course/exercises/{id}.toml"), format!("{head}{spec}\n{bound}\n"));
        self
    }

    pub fn source(&self, body: &str) -> String {
        format!("{}\npub fn {} {{\n{body}\n}}\n", self.items, self.signature)
    }

    pub fn write(&self, root: &str, body: &str) -> &Self {
        self.desk.write(&format!("{root}/src/{}.rs", self.id), self.source(body));
        self
    }

    pub fn prove(&self) -> Outcome {
        self.desk.grader(&["course", "check", "course", "--only", &self.id, "--seeds", "1"])
    }

    #[track_caller]
    pub fn sound(self) -> Self {
        self.prove().exits(0).says("0 errors, 0 warnings");
        self
    }

    pub fn show(&self) -> Outcome {
        self.desk.grader(&["show", &self.id, "--course", "course"]).exits(0)
    }

    pub fn hand_out(&self) -> Outcome {
        self.desk.grader(&["course", "handout", "course", "--only", &self.id, "--out", "handout"])
    }

    /// Grades a whole file by the course in the folder `course`, and gives the exercise's report.
    #[track_caller]
    pub fn grades_file(&self, course: &str, source: &str, verdict: &str, words: &str) -> Value {
        self.desk.write(&format!("work/src/{}.rs", self.id), source);
        let report =
            self.desk.grader(&["check", "work", "--course", course, "--only", &self.id, "--format", "json"]).json();
        assert_verdict(&report, &self.id, verdict, words);
        report["exercises"][0].clone()
    }

    #[track_caller]
    pub fn grades(&self, body: &str, verdict: &str, words: &str) -> Value {
        self.grades_file("course", &self.source(body), verdict, words)
    }

    #[track_caller]
    pub fn handout_grades(&self, body: &str, verdict: &str, words: &str) -> Value {
        self.grades_file("handout", &self.source(body), verdict, words)
    }
}

/// The failing input of a report, as `name = value`s.
pub fn input(report: &Value) -> String {
    let text = |value: &Value| value.as_str().unwrap().to_owned();
    let arguments = report["input"]["arguments"].as_array().unwrap().iter();
    arguments.map(|it| format!("{} = {}", text(&it["name"]), text(&it["value"]))).collect::<Vec<_>>().join(", ")
}
