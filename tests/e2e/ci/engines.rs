//! Each kind of job with `--engine wasm`. The stand-in for cargo installs the grader under test, so
//! without the feature a job gets as far as asking that one for the engine.

use super::jobs::{self, Ending};
use super::world::{PINNED, World, files_under};

const TARGET: &str = "wasm32-unknown-unknown";

fn world() -> World {
    World::with_rustc(&std::env::var("WASM_RUSTC").unwrap_or_else(|_| "rustc".to_owned()))
}

/// A world in which `command` has written a job that builds the grader.
fn prepared(command: &[&str]) -> World {
    let world = world();
    jobs::prepare(&world, command, &[&PINNED[..], &["--engine=wasm", "--rust", &world.rust()]].concat());
    world
}

#[track_caller]
fn assert_on_wasm(world: &World, (succeeded, log): Ending) {
    assert!(world.calls("rustup").iter().any(|call| call.ends_with(TARGET)), "{:?}", world.calls(""));
    assert!(world.calls("cargo").iter().all(|call| call.contains("--features wasm")), "{:?}", world.calls(""));
    if cfg!(feature = "wasm") {
        assert!(succeeded && log.contains("PASS") && log.contains("engine: wasm"), "{log}");
    } else {
        assert!(!succeeded && log.contains("built without the wasm engine"), "{log}");
    }
}

#[test]
fn every_job_adds_the_target_and_builds_with_the_feature() {
    for (command, job) in [
        (&["init", "student", "--ci=github"][..], jobs::github as fn(&World) -> Ending),
        (&["init", "student", "--ci=gitlab"], jobs::gitlab),
        (&["init", "bundle", "--ci=classroom50"], jobs::classroom50),
        (&["gradescope", "--out=autograder.zip"], jobs::gradescope),
        (&[], |world| jobs::the_action(world, &[("engine", "wasm")])),
    ] {
        let world = prepared(command);
        assert_on_wasm(&world, job(&world));
        assert_eq!(world.calls("cargo").len(), 1, "{command:?}");
    }
}

#[test]
fn a_pinned_binary_needs_only_the_target() {
    let world = world();
    let (url, checksum) = world.publish_grader();
    let flags = ["--engine=wasm", "--rust", &world.rust(), "--grader-url", &url, "--grader-sha256", &checksum];
    jobs::prepare(&world, &["init", "student", "--ci=github"], &flags);
    assert_on_wasm(&world, jobs::github(&world));
    assert_eq!(world.calls("cargo"), [""; 0]);
}

#[test]
fn a_grader_that_was_cached_without_the_engine_is_not_used() {
    let world = prepared(&["init", "student", "--ci=github"]);
    jobs::github(&world);
    std::fs::remove_dir_all(world.desk.path("student/.github")).unwrap();
    let init = ["init", "student", "--ci=github", "--only=horner", "--rust", &world.rust()];
    world.desk.grader(&[&init[..], &PINNED].concat()).exits(0);
    world.push("student");
    jobs::github(&world);
    for engine in ["native", "wasm"] {
        jobs::the_action(&world, &[("engine", engine)]);
    }
    assert_eq!((world.calls("cargo").len(), files_under(&world.desk.path("cache")).len()), (4, 4));
}

#[test]
fn the_dev_container_grades_on_it_by_default() {
    let world = prepared(&["init", "student", "--devcontainer"]);
    let dockerfile = world.desk.read("student/.devcontainer/Dockerfile");
    // Its own lines, as a script: all but those that would change this machine.
    let lines = dockerfile.lines().filter_map(|line| match line.split_once(' ')? {
        ("ARG" | "ENV", pair) if !pair.starts_with("GRADER_HOME=") => Some(format!("export {pair}")),
        ("RUN", command) if !command.starts_with("useradd") => Some(command.replace("/tmp/", ".devcontainer/")),
        _ => None,
    });
    let script = lines.chain(["$GRADER_HOME/bin/grader check --only=horner".into()]).collect::<Vec<_>>().join("\n");
    let mut shell = world.program("sh");
    shell.args(["-ec", &script]).current_dir(world.desk.path("student")).env("GRADER_HOME", world.absolute("home"));
    assert_on_wasm(&world, jobs::ending(&mut shell));
    assert_eq!(world.calls("cargo").len(), 1);
}

#[test]
fn an_engine_that_cannot_be_had_is_refused() {
    let world = prepared(&[]);
    let (succeeded, log) = jobs::the_action(&world, &[("engine", "steam")]);
    assert!(!succeeded && log.contains("either native or wasm"), "{log}");
    world.desk.grader(&["init", "lab", "--engine=wasm"]).exits(2).says("--ci");
    if !cfg!(feature = "wasm") {
        world.desk.grader(&["gradescope", "--out=a.zip", "--engine=wasm"]).exits(2).says("without the wasm engine");
    }
}
