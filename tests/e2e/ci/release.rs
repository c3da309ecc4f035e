//! The step of the release workflow that publishes.

use std::fs;

use super::world::{World, yaml};
use crate::support::{BINARY, Outcome, repo, run};

fn publish(world: &World, tag: &str) -> Outcome {
    let jobs = &yaml(&fs::read_to_string(repo(".github/workflows/release.yml")).unwrap())["jobs"];
    for system in jobs["build"]["strategy"]["matrix"]["include"].as_vec().unwrap() {
        let file = system["file"].as_str().unwrap();
        world.desk.write(&format!("job/{file}"), format!("#!/bin/sh\nexec '{BINARY}' \"$@\" # {file}\n"));
    }
    world.stand_in("gh", "");
    let script = jobs["publish"]["steps"].as_vec().unwrap().last().unwrap()["run"].as_str().unwrap();
    let mut bash = world.program("bash");
    bash.args(["-eo", "pipefail", "-c", script]).current_dir(world.desk.path("job"));
    run(bash.envs([
        ("GITHUB_REF_NAME", tag),
        ("GITHUB_SERVER_URL", "https://hub.example"),
        ("GITHUB_REPOSITORY", "a/b"),
    ]))
}

#[test]
fn each_binary_is_published_with_its_checksum_and_the_notes_pin_one() {
    let world = World::new();
    publish(&world, concat!("v", env!("CARGO_PKG_VERSION"))).exits(0);
    let checked = run(world.program("sha256sum").args(["--check", "SHA256SUMS"]).current_dir(world.desk.path("job")));
    let checked = checked.exits(0).stdout;
    let files: Vec<&str> = checked.lines().map(|line| line.strip_suffix(": OK").unwrap()).collect();
    assert_eq!(files.len(), 3);
    assert!(world.calls("gh")[0].ends_with(&format!("{} SHA256SUMS", files.join(" "))));

    let notes = world.desk.read("job/notes.md");
    let flags: Vec<&str> = notes.lines().last().unwrap().split_whitespace().collect();
    let file = flags[1].rsplit('/').next().unwrap();
    assert!(file.contains("linux") && world.desk.read("job/SHA256SUMS").contains(&format!("{}  {file}\n", flags[3])));
    world.desk.grader(&[&["init", "lab", "--ci=github"], &flags[..]].concat()).exits(0);
}

#[test]
fn a_tag_that_is_not_the_version_publishes_nothing() {
    let world = World::new();
    publish(&world, "v999.0.0").exits(1).says("is not the version");
    assert_eq!(world.calls("gh"), [""; 0]);
}
