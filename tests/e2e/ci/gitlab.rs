//! The GitLab pipeline, from `init` to the test report.

use std::path::PathBuf;

use super::world::{World, assert_graded_as_pinned, entries, files_under, yaml};
use crate::support::run;

#[test]
fn the_pipeline_grades_a_push_and_leaves_a_test_report() {
    let world = World::new();
    world.push_assignment("gitlab", "lab");
    world.git(".", &["clone", "--quiet", "student.git", "build"]);
    let job = &yaml(&world.desk.read("build/.gitlab-ci.yml"))["grade"];
    let in_build = |path: &yaml_rust2::Yaml| format!("build/{}", path.as_str().unwrap());

    // GitLab runs all of a job's lines in one shell.
    let script: Vec<&str> = job["script"].as_vec().unwrap().iter().map(|line| line.as_str().unwrap()).collect();
    let mut shell = world.program("sh");
    shell.args(["-ec", &script.join("\n")]).current_dir(world.desk.path("build"));
    shell.envs(entries(&job["variables"])).env("CI_PROJECT_DIR", world.desk.path("build"));
    run(&mut shell).exits(1).says("crashed");

    assert_graded_as_pinned(&world.json("build/grader-report/report.json"));
    let xml = world.desk.read(&in_build(&job["artifacts"]["reports"]["junit"]));
    let document = roxmltree::Document::parse(&xml).unwrap();
    let failure = document.descendants().find(|node| node.has_tag_name("failure")).unwrap();
    assert_eq!(failure.parent().unwrap().attribute("file"), Some("lab/src/power.rs"));
    assert!(failure.text().unwrap().contains("<b>"));

    let [cached] = &job["cache"]["paths"].as_vec().unwrap()[..] else { panic!("more than the grader is cached") };
    assert_eq!(files_under(&world.desk.path(&in_build(cached))), [PathBuf::from("grader")]);
}
