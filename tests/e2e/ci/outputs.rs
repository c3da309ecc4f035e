//! `check` with several formats.

use std::process::Command;

use serde_json::Value;

use super::world::{ONLY, World};
use crate::support::run;

const FORMATS: [&str; 8] = ["text", "json", "html", "markdown", "junit", "github", "gradescope", "classroom50"];

/// Writes each format to `folder/FORMAT`.
fn check_to(world: &World, folder: &str) -> Command {
    let mut command = world.desk.command(&["check", "lab", ONLY]);
    for format in FORMATS {
        command.args(["--format", format, "--output", &format!("{folder}/{format}")]);
    }
    command
}

fn solved() -> World {
    let world = World::new();
    world.desk.grader(&["init", "lab", ONLY]).exits(0);
    world.solve("lab");
    world
}

fn junit_count(world: &World, tag: &str) -> usize {
    let xml = world.desk.read("out/junit");
    roxmltree::Document::parse(&xml).unwrap().descendants().filter(|node| node.has_tag_name(tag)).count()
}

#[test]
fn two_runs_differ_only_in_the_time_and_the_token() {
    let world = solved();
    for folder in ["a", "b"] {
        let mut check = check_to(&world, folder);
        assert_eq!(run(check.env("GRADER_CACHE_DIR", world.desk.path(&format!("cache-{folder}")))).exits(1).stdout, "");
    }
    for format in FORMATS {
        let [a, b] = ["a", "b"].map(|folder| world.desk.read(&format!("{folder}/{format}")));
        assert_eq!(a.lines().count(), b.lines().count(), "{format}");
        let changed = a.lines().zip(b.lines()).filter(|(a, b)| a != b && !a.contains("\"datetime\"")).count();
        assert_eq!(changed, if format == "github" { 2 } else { 0 }, "{format}");
    }
}

#[test]
fn every_report_is_written_when_nothing_builds() {
    let world = solved();
    world.desk.write("lab/src/horner.rs", "pub fn horner(").write("lab/src/power.rs", "pub fn power(");
    run(&mut check_to(&world, "out")).exits(1);
    for format in ["json", "gradescope", "classroom50"] {
        assert_eq!(world.json(&format!("out/{format}"))["score"], 0, "{format}");
    }
    assert_eq!(junit_count(&world, "failure"), 2);
    assert!(world.desk.read("out/github").contains("\n::error file=src/power.rs,line=1,"));
}

#[test]
fn no_report_gives_a_score_when_the_grader_fails() {
    let world = solved();
    run(check_to(&world, "out").env("GRADER_RUSTC", "/no/rustc")).exits(3);
    assert_eq!(world.json("out/json")["score"], Value::Null);
    assert_eq!(world.json("out/gradescope").get("score"), None);
    assert_eq!(world.json("out/classroom50")["max-score"], 0);
    assert!(junit_count(&world, "error") > 0 && junit_count(&world, "failure") == 0);
    for format in ["text", "markdown", "github"] {
        assert!(world.desk.read(&format!("out/{format}")).contains("No score"), "{format}");
    }
}

#[test]
fn a_report_that_cannot_be_written_does_not_cost_the_others() {
    let world = solved();
    let flags = ["--format=junit", "--output=lab/Cargo.toml/report.xml", "--format=json"];
    let outcome = world.desk.grader(&[&["check", "lab", ONLY], &flags[..]].concat()).exits(3).says("report.xml");
    assert_eq!(outcome.json()["exercises"].as_array().unwrap().len(), 2);
}

#[test]
fn the_step_summary_keeps_what_was_there() {
    let world = solved();
    world.desk.write("summary.md", "earlier");
    let mut check = world.desk.command(&["check", "lab", ONLY, "--format=github"]);
    run(check.env("GITHUB_STEP_SUMMARY", world.desk.path("summary.md"))).exits(1);
    assert!(world.desk.read("summary.md").starts_with("earlier\n## Score"));
}
