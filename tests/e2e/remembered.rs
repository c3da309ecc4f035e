//! A crate that remembers its handout, and everything that must not believe it.

use std::fs;

use crate::author::new_course;
use crate::support::{Desk, assert_verdict, run};

const POINTER: &str = "home/work/.grader.toml";

fn desk() -> Desk {
    let desk = new_course();
    desk.grader(&["course", "handout", "course", "--out", "home/handout", "--seed", "4"]).exits(0);
    desk.grader(&["init", "home/work", "--course", "home/handout"]).exits(0).says("run `grader check`");
    desk
}

#[test]
fn a_students_commands_find_the_handout_even_after_a_move() {
    let desk = desk();
    let inside = |args: &[&str]| run(desk.command(args).current_dir(desk.path("home/work/src")));
    inside(&["check"]).exits(1).says("TODO  prefix_sums").says("handout, from .grader.toml");
    inside(&["list"]).exits(0).says("Prefix sums");
    inside(&["show", "prefix_sums"]).exits(0).says("Prefix sums");
    inside(&["hint", "prefix_sums", "--count", "1"]).exits(0).says("each sum");
    inside(&["check", "--course", "../../../course", "--seed", "9"]).exits(1);

    let seed = |dir| desk.grader(&["check", dir, "--format", "json"]).json()["seed"].clone();
    fs::rename(desk.path("home/work"), desk.path("alone")).unwrap();
    assert_eq!(seed("alone"), 4);
    fs::rename(desk.path("alone"), desk.path("home/work")).unwrap();
    fs::rename(desk.path("home"), desk.path("together")).unwrap();
    assert_eq!(seed("together/work"), 4);
}

#[test]
fn a_stale_or_damaged_pointer_is_an_error_that_names_it() {
    let desk = desk();
    let text = desk.read(POINTER);
    let check = || desk.grader(&["check", "home/work"]);
    desk.write(POINTER, format!("\u{feff}{}", text.replace('\n', "\r\n")));
    check().exits(1).says("TODO  prefix_sums");
    desk.write(POINTER, text.replace("version = 1", "version = 2"));
    check().exits(2).says(".grader.toml: this file is of version 2");
    desk.write(POINTER, "course = ");
    check().exits(2).says("next: set `course` in that file");
    desk.write(POINTER, text);
    fs::remove_dir_all(desk.path("home/handout")).unwrap();
    check().exits(2).says(".grader.toml: this crate's course was in `../handout`, and is not there now");
    desk.grader(&["check", "home/work", "--course", "course"]).exits(1);
}

/// These are the formats of the jobs that `init --ci` and action.yml give, since the first release.
#[test]
fn no_grade_for_others_heeds_the_pointer() {
    let desk = desk();
    let forged = ["check", "home/work", "--only", "prefix_sums"];
    let built_in = "there is no exercise `prefix_sums` in the built-in course";
    desk.grader(&forged).exits(1);
    for format in ["github", "junit", "classroom50", "gradescope"] {
        run(desk.command(&forged).args(["--format", format])).exits(2).says(built_in).says("is ignored in CI");
    }
    for variable in ["CI", "GITHUB_ACTIONS", "GITLAB_CI"] {
        run(desk.command(&forged).env(variable, "true")).exits(2).says(built_in).says("is ignored in CI");
    }
    let inside = |args: &[&str]| run(desk.command(args).current_dir(desk.path("home/work")));
    inside(&["batch", "..", "--out", "../../out", "--only", "prefix_sums"]).exits(2).says(built_in);
    let upload = inside(&["check-upload", ".", "--only", "horner", "--format", "json"]).json();
    assert_verdict(&upload, "horner", "not_attempted", "");
}
