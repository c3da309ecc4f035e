//! `autograder.py`, run as Classroom 50's runner runs it.

use std::process::Command;

use super::world::{ONLY, PINNED, TEACHERS_POINTS, World};
use crate::support::run;

/// The autograder, about to run in a checkout that holds a forged result.
fn autograder(world: &World, flags: &[&str]) -> Command {
    world.desk.grader(&[&["init", "bundle", "--ci=classroom50", ONLY], &PINNED[..], flags].concat()).exits(0);
    world.desk.grader(&["init", "student", ONLY]).exits(0);
    world.solve("student");
    world.desk.write("student/result.json", r#"{"score": 1000}"#);
    let mut python = world.program("python3");
    python.arg(world.desk.path("bundle/autograder.py")).current_dir(world.desk.path("student"));
    python.envs([("CLASSROOM", "algo"), ("ASSIGNMENT", "lab1"), ("OWNER", "ada"), ("SUBMISSION_TAG", "submit/1")]);
    python
}

#[test]
fn a_failed_exercise_is_a_result_and_not_an_error() {
    let world = World::new();
    run(&mut autograder(&world, &[])).exits(0).says("::error file=src/power.rs,line=3,");
    let result = world.json("student/result.json");
    assert_eq!([&result["classroom"], &result["owner"], &result["submission"]], ["algo", "ada", "submit/1"]);
    let tests = result["tests"].as_array().unwrap();
    let passed: Vec<_> = tests.iter().filter(|test| test["passed"] == true).collect();
    assert_eq!((tests.len(), passed.len()), (2, 1));
    assert_eq!(result["score"], passed[0]["max-score"]);
    assert!(world.desk.read("student/release-body.md").contains("### power: crashed"));
}

#[test]
fn a_fault_is_an_error_and_no_forged_result_survives_it() {
    let world = World::new();
    let mut python = autograder(&world, &[]);
    world.stand_in("rustup", "exit 1");
    run(&mut python).exits(1).says("cannot install");
    assert!(!world.desk.path("student/result.json").exists());

    world.stand_in("rustup", "");
    run(python.env("GRADER_RUSTC", "/no/rustc")).exits(1);
    assert_eq!(world.json("student/result.json")["max-score"], 0);
}

#[test]
fn a_handout_travels_beside_the_script() {
    let world = World::new();
    world.write_handout();
    let mut python = autograder(&world, &["--course=handout"]);
    std::fs::remove_dir_all(world.desk.path("handout")).unwrap();
    run(&mut python).exits(0);
    assert_eq!(world.json("student/result.json")["score"], TEACHERS_POINTS);
    assert!(!world.desk.path("bundle/course/reference/src/horner.rs").exists());
}

#[test]
fn model_solutions_are_never_bundled() {
    let world = World::new();
    world.write_course();
    let init = ["init", "bundle", "--ci=classroom50", "--course=teacher/course"];
    world.desk.grader(&[init, PINNED].concat()).exits(2).says("holds model solutions");
    assert!(!world.desk.path("bundle").exists());
}
