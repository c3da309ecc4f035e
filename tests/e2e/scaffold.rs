//! `course add`, and working on one exercise while another is broken.

use crate::author::new_course;
use crate::support::run;

#[test]
fn an_added_exercise_is_sound_and_replaces_nothing() {
    let desk = new_course();
    desk.write("course/reference/src/lib.rs", "pub mod prefix_sums;\r\npub mod ring; // last");
    run(desk.command(&["course", "add", "Top-Three"]).current_dir(desk.path("course")))
        .exits(0)
        .says("exercises/top_three.toml");
    assert!(desk.read("course/reference/src/lib.rs").ends_with("// last\r\npub mod top_three;\r\n"));
    assert!(desk.read("course/student-template/src/lib.rs").ends_with("ring;\npub mod top_three;\n"));
    desk.grader(&["course", "check", "course", "--only", "top_three", "--seeds", "1"])
        .exits(0)
        .says("1 exercise and 2 samples on 1 seed: 0 errors, 0 warnings");

    desk.write("course/student-template/src/Mine.rs", "// mine");
    for (id, why) in [
        ("top_three", "top_three.toml: it exists already"),
        ("mine", "Mine.rs: it exists already"),
        ("match", "cannot name an exercise"),
        ("../up", "cannot name an exercise"),
    ] {
        desk.grader(&["course", "add", id, "course"]).exits(2).says(why);
    }
    assert!(!desk.path("course/exercises/mine.toml").exists());
    desk.grader(&["course", "add", "other"]).exits(2).says("this is not a course");
}

#[test]
fn a_broken_spec_stops_only_what_includes_it() {
    let desk = new_course();
    desk.grader(&["course", "add", "draft", "course"]).exits(0);
    desk.write("course/exercises/draft.toml", "version = 1\ntitel = 3");
    let grader = |line: &str| desk.grader(&line.split(' ').collect::<Vec<_>>());
    for line in [
        "course check course --only prefix_sums --seeds 1",
        "course handout course --only prefix_sums --out handout",
        "show prefix_sums --course course",
        "hint prefix_sums --course course --count 1",
        "init work --course course --only prefix_sums",
        "check course/reference --course course --only prefix_sums",
    ] {
        grader(line).exits(0);
    }
    assert!(!desk.read("work/src/lib.rs").contains("draft") && !desk.path("handout/exercises/draft.toml").exists());
    for line in
        ["course check course", "check work", "check work --only prefix_sums,draft", "show draft --course course"]
    {
        grader(line).exits(2).says("draft.toml:2: unknown key `titel`");
    }
}
