//! Each kind of job with a released binary, first as published and then after it was replaced.

use super::jobs::{self, Ending};
use super::world::World;

/// `command` writes the job. A student's right answer is in the repository `student`.
fn grades_only_with_the_pinned_file(command: &[&str], job: impl Fn(&World, &str, &str) -> Ending) {
    let world = World::new();
    let (url, checksum) = world.publish_grader();
    jobs::prepare(&world, command, &["--grader-url", &url, "--grader-sha256", &checksum]);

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

#[test]
fn github() {
    grades_only_with_the_pinned_file(&["init", "student", "--ci=github"], |world, _, _| jobs::github(world));
}

#[test]
fn the_action() {
    grades_only_with_the_pinned_file(&[], |world, url, checksum| {
        jobs::the_action(world, &[("grader-url", url), ("grader-sha256", checksum)])
    });
}

#[test]
fn gitlab() {
    grades_only_with_the_pinned_file(&["init", "student", "--ci=gitlab"], |world, _, _| jobs::gitlab(world));
}

#[test]
fn classroom50() {
    grades_only_with_the_pinned_file(&["init", "bundle", "--ci=classroom50"], |world, _, _| {
        let ending = jobs::classroom50(world);
        assert_eq!(world.desk.path("student/result.json").exists(), ending.0);
        ending
    });
}

#[test]
fn gradescope() {
    grades_only_with_the_pinned_file(&["gradescope", "--out=autograder.zip"], |world, _, _| jobs::gradescope(world));
}

#[test]
fn an_address_without_a_checksum_is_refused() {
    let desk = World::new().desk;
    let url = "--grader-url=https://files.example/grader";
    desk.grader(&["init", "lab", "--ci=github", url]).exits(2).says("--grader-sha256");
    desk.grader(&["gradescope", "--out=a.zip", url, "--grader-sha256=abc"]).exits(2).says("64 hex digits");
    assert!(!desk.path("lab").exists() && !desk.path("a.zip").exists());
}
