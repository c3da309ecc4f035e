//! `grader init`.

use std::path::PathBuf;

use super::world::{PINNED, World, files_under};
use crate::support::{Desk, Outcome, run};

fn init_ci(desk: &Desk, args: &[&str]) -> Outcome {
    desk.grader(&[&["init"], args, &PINNED].concat())
}

#[test]
fn the_suggested_command_grades_what_was_written() {
    let desk = Desk::new();
    let said = desk.grader(&["init", "lab", "--only", "horner"]).exits(0).stdout;
    let command: Vec<&str> = said.split('`').nth(1).unwrap().split(' ').collect();
    let mut check = desk.command(&command[1..]);
    run(check.current_dir(desk.path("lab"))).exits(1).says(": 1 not attempted");
}

#[test]
fn nothing_is_written_when_anything_is_in_the_way() {
    for obstacle in ["src/horner.rs", "src", ".github", ".github/workflows/grader.yml"] {
        let desk = Desk::new();
        desk.write(&format!("lab/{obstacle}"), "mine");
        init_ci(&desk, &["lab", "--ci=github"]).exits(2).says(obstacle).says("nothing was written");
        assert_eq!(files_under(&desk.path("lab")), [PathBuf::from(obstacle)]);
        assert_eq!(desk.read(&format!("lab/{obstacle}")), "mine");
    }
}

#[test]
fn an_existing_crate_only_gains_the_ci_file() {
    let desk = Desk::new();
    desk.write("lab/Cargo.toml", "mine");
    desk.grader(&["init", "lab"]).exits(2).says("Cargo.toml");
    init_ci(&desk, &["lab", "--ci=gitlab", "--rust=1.99.1"]).exits(0);
    assert_eq!(files_under(&desk.path("lab")), [".gitlab-ci.yml", "Cargo.toml"].map(PathBuf::from));
    assert_eq!(desk.read("lab/Cargo.toml"), "mine");
    assert!(desk.read("lab/.gitlab-ci.yml").contains("\"1.99.1\""));
}

#[test]
fn a_ci_file_that_would_not_grade_as_asked_is_refused() {
    let world = World::new();
    world.write_course();
    let desk = &world.desk;
    desk.grader(&["init", "lab", "--ci=github"]).exits(2).says("--grader-git URL");
    init_ci(desk, &["lab"]).exits(2).says("--ci");
    init_ci(desk, &["lab", "--ci=github", "--course=teacher/course"]).exits(2).says("--course-git URL");
    init_ci(desk, &["lab", "--ci=github", "--only=hornr"]).exits(2).says("horner");
    let mut without_rustc = desk.command(&[&["init", "lab", "--ci=github"], &PINNED[..]].concat());
    run(without_rustc.env("GRADER_RUSTC", "/no/rustc")).exits(2).says("--rust X.Y.Z");
    assert!(!desk.path("lab").exists());
}

#[test]
fn a_workflow_below_the_root_of_a_repository_is_pointed_out() {
    let world = World::new();
    world.git(".", &["init", "--quiet", "outer"]);
    init_ci(&world.desk, &["outer/lab", "--ci=github"]).exits(0).says("--crate-dir");
    assert_eq!(init_ci(&world.desk, &["outer", "--ci=github", "--crate-dir=lab"]).exits(0).stderr, "");
}

#[test]
fn a_fresh_clone_keeps_its_readme_and_gitignore() {
    let desk = Desk::new();
    desk.write("lab/README.md", "mine").write("lab/.gitignore", "ours");
    desk.grader(&["init", "lab"]).exits(0).says("Kept your lab/README.md").says("Kept your lab/.gitignore");
    assert_eq!([desk.read("lab/README.md"), desk.read("lab/.gitignore")], ["mine", "ours"]);
    assert!(desk.read("lab/src/horner.rs").contains("todo!()"));
}

#[test]
fn a_workflow_that_grades_more_than_the_crate_holds_is_pointed_out() {
    let desk = Desk::new();
    desk.grader(&["init", "lab", "--only=horner,power"]).exits(0);
    let said = init_ci(&desk, &["lab", "--ci=github"]).exits(0).stderr;
    assert!(["`--only horner,power`", "`--only power,horner`"].iter().any(|flag| said.contains(flag)), "{said}");
    assert_eq!(init_ci(&desk, &["lab", "--ci=gitlab", "--only=horner,power"]).exits(0).stderr, "");
}
