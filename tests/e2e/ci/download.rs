//! Each kind of job with a released binary, first as published and then after it was replaced.

use std::fs::File;

use super::actions::Job;
use super::github::{action, run_workflow};
use super::world::{World, entries, yaml};
use crate::support::{reference, run};

/// Whether a job succeeded, and its log.
type Ending = (bool, String);

/// `command` writes the job. A student's right answer is in the repository `student`.
fn grades_only_with_the_pinned_file(command: &[&str], job: impl Fn(&World, &str, &str) -> Ending) {
    let world = World::new();
    let (url, checksum) = world.publish_grader();
    world.desk.grader(&["init", "student", "--only=horner"]).exits(0);
    world.desk.write("student/src/horner.rs", reference("horner"));
    if !command.is_empty() {
        world
            .desk
            .grader(&[command, &["--only=horner", "--grader-url", &url, "--grader-sha256", &checksum]].concat())
            .exits(0);
    }
    world.push("student");

    let (succeeded, log) = job(&world, &url, &checksum);
    assert!(succeeded && log.contains("PASS"), "{log}");

    world.desk.write("release/grader", format!("#!/bin/sh\n: >'{}'\n", world.absolute("ran")));
    let (succeeded, log) = job(&world, &url, &checksum);
    assert!(!succeeded && log.contains("does not have the pinned checksum"), "{log}");

    std::fs::remove_file(world.desk.path("release/grader")).unwrap();
    let (succeeded, log) = job(&world, &url, &checksum);
    assert!(!succeeded && !log.contains("PASS"), "{log}");
    assert!(!world.desk.path("ran").exists());
    assert_eq!(world.calls("cargo"), [""; 0]);
}

fn ending(command: &mut std::process::Command) -> Ending {
    let outcome = run(command);
    (outcome.code == Some(0), outcome.stdout + &outcome.stderr)
}

#[test]
fn github() {
    grades_only_with_the_pinned_file(&["init", "student", "--ci=github"], |world, _, _| {
        let job = run_workflow(world);
        (job.failure.is_none(), job.log)
    });
}

#[test]
fn the_action() {
    grades_only_with_the_pinned_file(&[], |world, url, checksum| {
        let mut job = Job::new(world, &yaml("{}"));
        job.check_out();
        let inputs = [("only", "horner"), ("rust", &world.rust()), ("grader-url", url), ("grader-sha256", checksum)];
        job.call(&action(), &inputs);
        (job.failure.is_none(), job.log)
    });
}

#[test]
fn gitlab() {
    grades_only_with_the_pinned_file(&["init", "student", "--ci=gitlab"], |world, _, _| {
        let job = &yaml(&world.desk.read("student/.gitlab-ci.yml"))["grade"];
        let script: Vec<&str> = job["script"].as_vec().unwrap().iter().map(|line| line.as_str().unwrap()).collect();
        let mut shell = world.program("sh");
        shell.args(["-ec", &script.join("\n")]).current_dir(world.desk.path("student"));
        ending(shell.envs(entries(&job["variables"])).env("CI_PROJECT_DIR", world.desk.path("student")))
    });
}

#[test]
fn classroom50() {
    grades_only_with_the_pinned_file(&["init", "bundle", "--ci=classroom50"], |world, _, _| {
        let ending =
            ending(world.program("python3").arg("../bundle/autograder.py").current_dir(world.desk.path("student")));
        assert_eq!(world.desk.path("student/result.json").exists(), ending.0);
        ending
    });
}

#[test]
fn gradescope() {
    grades_only_with_the_pinned_file(&["gradescope", "--out=autograder.zip"], |world, _, _| {
        let mut zip = zip::ZipArchive::new(File::open(world.desk.path("autograder.zip")).unwrap()).unwrap();
        zip.extract(world.desk.path("root/source")).unwrap();
        ending(world.program("bash").arg("root/source/setup.sh").env("AUTOGRADER_ROOT", world.desk.path("root")))
    });
}

#[test]
fn an_address_without_a_checksum_is_refused() {
    let desk = World::new().desk;
    let url = "--grader-url=https://files.example/grader";
    desk.grader(&["init", "lab", "--ci=github", url]).exits(2).says("--grader-sha256");
    desk.grader(&["gradescope", "--out=a.zip", url, "--grader-sha256=abc"]).exits(2).says("64 hex digits");
    assert!(!desk.path("lab").exists() && !desk.path("a.zip").exists());
}
