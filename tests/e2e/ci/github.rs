//! The GitHub workflow and the action, from `init` to the annotations.

use std::fs;

use super::actions::Job;
use super::world::{GRADER_GIT, GRADER_REV, ONLY, World, assert_graded_as_pinned, files_under, yaml};
use crate::support::{reference, repo};

pub fn run_workflow(world: &World) -> Job<'_> {
    let workflow = yaml(&world.git("student.git", &["show", "main:.github/workflows/grader.yml"]));
    let mut job = Job::new(world, &workflow["env"]);
    job.run(&workflow["jobs"]["grade"]["steps"]);
    job
}

pub fn action() -> yaml_rust2::Yaml {
    yaml(&fs::read_to_string(repo("action.yml")).unwrap())
}

/// The errors that the runner would show: those outside the part where commands are stopped.
fn errors(log: &str) -> Vec<&str> {
    let (before, rest) = log.split_once("::stop-commands::").unwrap();
    let token = rest.lines().next().unwrap();
    let (_, after) = rest.split_once(&format!("\n::{token}::\n")).unwrap();
    before.lines().chain(after.lines()).filter(|line| line.trim_start().starts_with("::error")).collect()
}

#[test]
fn the_workflow_grades_each_push_and_builds_the_grader_once() {
    let world = World::new();
    world.push_assignment("github", "labs/lab 1");

    let job = run_workflow(&world);
    assert_eq!(job.failure, Some(1), "{}", job.log);
    let [error] = errors(&job.log)[..] else { panic!("{}", job.log) };
    assert!(error.starts_with("::error file=labs/lab 1/src/power.rs,line=3,"), "{error}");
    assert!(world.desk.read("summary.md").contains("| `power` | crashed |"));
    assert_graded_as_pinned(&world.json("artifact/report.json"));

    world.desk.write("student/labs/lab 1/src/power.rs", reference("power"));
    world.push("student");
    let job = run_workflow(&world);
    assert_eq!((job.failure, errors(&job.log)), (None, vec![]), "{}", job.log);

    let [install] = &world.calls("cargo")[..] else { panic!("the failed job did not save the grader") };
    assert!(install.contains("--locked") && install.contains(&format!("--git {GRADER_GIT} --rev {GRADER_REV}")));
    let [cached] = &files_under(&world.desk.path("cache"))[..] else { panic!("more than the grader is cached") };
    assert!(cached.ends_with("grader") && cached.to_str().unwrap().contains(GRADER_REV));
}

#[test]
fn the_action_grades_with_the_pinned_course() {
    let world = World::new();
    let (url, commit) = world.publish_course();
    world.desk.grader(&["init", "student/lab", ONLY]).exits(0);
    world.solve("student/lab");
    world.push("student");
    let call = |revision: &str| {
        let mut job = Job::new(&world, &yaml("{}"));
        job.check_out();
        let course = [("course-git", url.as_str()), ("course-rev", revision), ("course-dir", "course")];
        job.call(
            &action(),
            &[&[("path", "lab"), ("only", "horner,power"), ("seed", "5"), ("rust", &world.rust())][..], &course]
                .concat(),
        );
        job
    };

    let job = call(&commit);
    assert_eq!(job.failure, Some(1), "{}", job.log);
    assert!(errors(&job.log)[0].starts_with("::error file=lab/src/power.rs,line=3,"), "{}", job.log);
    let reports = job.expand(&action()["outputs"]["reports"]["value"]);
    assert_graded_as_pinned(&world.json(&format!("{reports}/report.json")));

    let job = call("main");
    assert!(job.failure == Some(2) && job.log.contains("a branch or tag can move"), "{}", job.log);
    assert_eq!(world.calls("cargo").len(), 1);
}
