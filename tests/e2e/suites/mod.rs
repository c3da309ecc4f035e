//! Parts that are files of `#[test]` functions.

mod authoring;
mod forgery;
mod grading;

use serde_json::Value;

use crate::support::{Desk, exercise};

const SPEC: &str = r#"version = 1
title = "Halves"
statement = "Halve even numbers."
points = 6
[limits]
test_steps = 1000000
[[part]]
name = "public"
points = 6
tests = "tests/half.rs"
"#;
const SPEC_FILE: &str = "course/exercises/half.toml";
const PUBLIC: &str = "course/student-template/tests/half.rs";
const MANIFEST: &str = "[package]\nname = \"half-way\"\nedition = \"2021\"\n";
const RIGHT: &str = "pub fn half(n: u32) -> u32 {\n    assert!(n % 2 == 0, \"{n} is odd\");\n    n / 2\n}\n";
const STUB: &str = "pub fn half(_: u32) -> u32 { todo!() }\n";

/// A course of one exercise, whose code is the crate's root.
fn course(tests: &str, reference: &str) -> Desk {
    let desk = Desk::new();
    desk.write(SPEC_FILE, SPEC).write(PUBLIC, tests);
    desk.write("course/student-template/Cargo.toml", MANIFEST).write("course/student-template/src/lib.rs", STUB);
    desk.write("course/reference/src/lib.rs", reference);
    desk
}

fn grade(desk: &Desk, source: &str) -> Value {
    desk.write("work/src/lib.rs", source);
    exercise(&desk.grader(&["check", "work", "--course", "course", "--format", "json"]).json(), "half").clone()
}

/// `name: verdict` for each test of each part.
fn verdicts(report: &Value) -> Vec<String> {
    let parts = report["parts"].as_array().unwrap_or_else(|| panic!("{report:#}"));
    let tests = parts.iter().flat_map(|part| part["tests"].as_array().unwrap_or_else(|| panic!("{report:#}")));
    tests.map(|test| format!("{}: {}", test["name"].as_str().unwrap(), test["verdict"].as_str().unwrap())).collect()
}
