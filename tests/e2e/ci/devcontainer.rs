//! `init --devcontainer`. No container is built: the script runs with the Dockerfile's values.

use super::world::{PINNED, World, files_under};
use crate::support::run;

#[test]
fn the_container_gets_the_pinned_rust_and_grader() {
    let world = World::new();
    let (url, checksum) = world.publish_grader();
    for (lab, origin) in [("a", PINNED), ("b", ["--grader-url", &url, "--grader-sha256", &checksum])] {
        world.desk.grader(&[&["init", lab, "--devcontainer", "--rust=1.99.1"], &origin[..]].concat()).exits(0);
        assert!(world.desk.path(lab).join("src/horner.rs").exists());
        let settings = world.json(&format!("{lab}/.devcontainer/devcontainer.json"));
        let file =
            world.desk.read(&format!("{lab}/.devcontainer/{}", settings["build"]["dockerfile"].as_str().unwrap()));
        let operands = |word: &'static str| file.lines().filter_map(move |line| line.strip_prefix(word));
        assert!(operands("FROM ").next().unwrap().ends_with("rust:1.99.1"), "{file}");
        assert!(operands("RUN useradd ").next().unwrap().ends_with(settings["remoteUser"].as_str().unwrap()));

        let script = operands("COPY ").next().unwrap().split(' ').next().unwrap();
        let mut install = world.program("sh");
        install.args(["-e", script]).current_dir(world.desk.path(lab).join(".devcontainer"));
        install.envs(operands("ARG ").map(|pair| pair.split_once('=').unwrap()).map(|(k, v)| (k, v.trim_matches('"'))));
        let home = world.absolute(&format!("home-{lab}"));
        run(install.env("GRADER_HOME", &home)).exits(0);
        run(world.program(&format!("{home}/bin/grader")).arg("list")).exits(0).says("horner");
    }
    assert_eq!(world.calls("cargo").len(), 1);
}

#[test]
fn an_existing_crate_only_gains_the_container_and_only_once() {
    let desk = World::new().desk;
    desk.write("lab/Cargo.toml", "mine");
    desk.grader(&["init", "lab", "--devcontainer"]).exits(2).says("--grader-url URL");
    let init = [&["init", "lab", "--devcontainer"], &PINNED[..]].concat();
    desk.grader(&[&init[..], &["--ci=classroom50"]].concat()).exits(2).says("students' template");
    desk.grader(&init).exits(0);
    let mut others = files_under(&desk.path("lab"));
    others.retain(|file| !file.starts_with(".devcontainer"));
    assert_eq!(others, [std::path::Path::new("Cargo.toml")]);
    desk.grader(&init).exits(2).says("exists already");
}
