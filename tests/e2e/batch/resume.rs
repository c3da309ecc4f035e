//! Running again: after a crash, a full disk, a change or a failure of the grader.

use std::fs::{self, File};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::process::Stdio;
use std::thread;
use std::time::Duration;

use super::{WRONG, arguments, batch, put, results, right, scores, submission, with_horner, wrong};
use crate::support::{Desk, Outcome, exercise, reference, repo, run};

const RECORDS: &str = "out/.grader-state/submissions";

fn two_students() -> Desk {
    let desk = Desk::new();
    put(&desk, "class/ada", &right());
    put(&desk, "class/bob", &wrong());
    desk
}

fn records(desk: &Desk) -> Vec<std::path::PathBuf> {
    let files = fs::read_dir(desk.path(RECORDS)).into_iter().flatten().map(|entry| entry.unwrap());
    files.filter(|entry| !entry.file_name().to_string_lossy().starts_with('.')).map(|entry| entry.path()).collect()
}

#[test]
fn a_regrade_redoes_only_what_changed() {
    let desk = two_students();
    assert!(!batch(&desk, "class", &[]).exits(0).stdout.contains("unchanged"));
    batch(&desk, "class", &[]).exits(0).says("2 unchanged");
    desk.write("class/bob/src/horner.rs", reference("horner"));
    batch(&desk, "class", &[]).exits(0).says("1 unchanged");
    assert_eq!(scores(&desk), ["ada 10", "bob 10"]);
    desk.write("class/ada/src/horner.rs", WRONG);
    batch(&desk, "class", &[]).exits(0).says("1 unchanged");
    assert_eq!(scores(&desk), ["ada 0", "bob 10"]);
    assert!(!batch(&desk, "class", &["--seed", "1"]).exits(0).stdout.contains("unchanged"));
}

#[test]
fn an_earlier_grade_does_not_stand_for_work_that_can_no_longer_be_read() {
    let desk = two_students();
    batch(&desk, "class", &[]).exits(0);
    desk.write("class/ada/final.rar", "Rar!");
    batch(&desk, "class", &[]).exits(0);
    assert_eq!(scores(&desk), ["ada -", "bob 0"]);
    fs::remove_file(desk.path("class/ada/final.rar")).unwrap();
    batch(&desk, "class", &[]).exits(0).says("2 unchanged");
}

#[test]
fn a_damaged_or_misplaced_record_is_graded_again() {
    let desk = two_students();
    batch(&desk, "class", &[]).exits(0);
    let expected = results(&desk, "out");
    let [a, b] = &records(&desk)[..] else { panic!("two records") };
    fs::copy(a, b).unwrap();
    fs::write(a, fs::read_to_string(a).unwrap().replace("\"score\":", "\"score\":1")).unwrap();
    assert!(!batch(&desk, "class", &[]).exits(0).stdout.contains("unchanged"));
    assert_eq!(results(&desk, "out"), expected);
}

#[test]
fn a_killed_run_resumes() {
    let desk = Desk::new();
    let names = ["a", "b", "c", "d"];
    for name in names {
        // The path makes the code new to the shared cache, so the run lasts.
        put(&desk, &format!("class/{name}"), &with_horner(&format!("{WRONG}const _: &str = {:?};", desk.path(name))));
    }
    let mut command = desk.command(&arguments("class", "out"));
    let mut child = command.args(["--jobs", "1"]).stdout(Stdio::null()).spawn().unwrap();
    while records(&desk).is_empty() && child.try_wait().unwrap().is_none() {
        thread::sleep(Duration::from_millis(2));
    }
    child.kill().and_then(|()| child.wait()).unwrap();
    // A child caught between fork and exec holds the lock a moment longer.
    File::open(desk.path("out/.grader-state/lock")).unwrap().lock().unwrap();
    let saved = records(&desk).len();
    batch(&desk, "class", &[]).exits(0).says(&format!("({saved} unchanged"));
    assert_eq!(scores(&desk), names.map(|name| format!("{name} 0")));
}

#[test]
fn a_full_disk_keeps_earlier_results_and_the_work_done() {
    let desk = two_students();
    batch(&desk, "class", &[]).exits(0);
    desk.write("class/bob/src/horner.rs", reference("horner"));
    let grades = desk.path("out/grades.csv");
    fs::remove_file(&grades).and_then(|()| symlink("/dev/full", &grades)).unwrap();
    batch(&desk, "class", &[]).exits(3).says("grades.csv: cannot write it: No space left");
    assert_eq!(scores(&desk), ["ada 10", "bob 0"]);
    fs::remove_file(&grades).unwrap();
    batch(&desk, "class", &[]).exits(0).says("2 unchanged");
    assert_eq!(scores(&desk), ["ada 10", "bob 10"]);
}

#[test]
fn one_run_at_a_time_writes_to_a_folder() {
    let desk = two_students();
    desk.write("out/.grader-state/lock", "");
    let lock = File::open(desk.path("out/.grader-state/lock")).unwrap();
    lock.lock().unwrap();
    batch(&desk, "class", &[]).exits(2).says("another run is writing here");
    assert!(!desk.path("out/results.json").exists());
}

/// With an empty cache and a linker that fails, whatever is really graded ends in `grader_error`.
fn with_broken_linker(desk: &Desk, args: &[&str]) -> Outcome {
    desk.write("broken/cc", "#!/bin/sh\nexit 1\n");
    fs::set_permissions(desk.path("broken/cc"), fs::Permissions::from_mode(0o755)).unwrap();
    let path = format!("{}:{}", desk.path("broken").display(), std::env::var("PATH").unwrap());
    run(desk.command(args).env("PATH", path).env("GRADER_CACHE_DIR", desk.path("broken/cache")))
}

#[test]
fn a_failure_of_the_grader_is_no_grade_and_erases_none() {
    let desk = two_students();
    let sheet = |ada, bob| {
        format!("Identifier,Full name,Grade,Maximum grade\nParticipant 1,ada,{ada},20\nParticipant 2,bob,{bob},20\n")
    };
    desk.write("sheet.csv", sheet("", "")).write("class/bob/src/horner.rs", reference("horner"));
    let args = [&arguments("class", "out")[..], &["--worksheet", "sheet.csv"]].concat();
    desk.grader(&args).exits(0);

    desk.write("class/bob/src/horner.rs", WRONG);
    with_broken_linker(&desk, &args).exits(3).says("bob: the grader failed on horner");
    assert_eq!(scores(&desk), ["ada 10", "bob -"]);
    assert_eq!(desk.read("out/worksheet.csv"), sheet("20.00", ""));
    assert!(desk.read("out/grades.csv").contains(r#""bob",,"grader_error",,10,,"#));
    assert!(desk.read("out/grades.csv").contains("horner: 10 of 10 in an earlier run, not counted"));

    desk.write("class/bob/src/horner.rs", reference("horner"));
    with_broken_linker(&desk, &args).exits(0).says("2 unchanged");

    desk.write("class/bob/src/horner.rs", WRONG);
    with_broken_linker(&desk, &args).exits(3);
    desk.grader(&args).exits(0).says("1 unchanged");
    assert_eq!(desk.read("out/worksheet.csv"), sheet("20.00", "0.00"));
}

#[test]
fn a_grade_of_the_same_files_outlives_a_broken_reference() {
    let desk = two_students();
    fs::create_dir(desk.path("course")).unwrap();
    let parts = ["exercises", "reference", "student-template"].map(repo);
    run(desk.program("cp").arg("-R").args(parts).arg("course")).exits(0);
    desk.write("sheet.csv", "Identifier,Full name,Grade,Maximum grade\nParticipant 1,ada,,20\n");
    let flags = ["--course", "course", "--worksheet", "sheet.csv"];
    batch(&desk, "class", &flags).exits(0);

    desk.write("course/reference/src/horner.rs", reference("horner") + "const _: u8 = \"broken\";");
    for _ in 0..2 {
        batch(&desk, "class", &flags).exits(2).says("the grade is from an earlier run");
        assert_eq!(scores(&desk), ["ada 10", "bob 0"]);
        assert!(desk.read("out/worksheet.csv").contains("ada,20.00,20"));
        assert!(desk.read("out/grades.csv").contains("horner: 10 of 10 is kept from an earlier run"));
    }
    desk.write("class/ada/src/horner.rs", WRONG);
    assert!(!batch(&desk, "class", &flags).exits(2).stdout.contains("nobody scored"));
    assert_eq!(scores(&desk), ["ada -", "bob 0"]);

    desk.write("course/reference/src/horner.rs", reference("horner"));
    batch(&desk, "class", &flags).exits(0).says("nobody scored");
    assert!(!desk.read("out/grades.csv").contains("earlier run"));
}

#[test]
fn a_changed_spec_regrades_only_its_exercise() {
    let desk = Desk::new();
    fs::create_dir(desk.path("course")).unwrap();
    let parts = ["exercises", "reference", "student-template"].map(repo);
    run(desk.program("cp").arg("-R").args(parts).arg("course")).exits(0);
    desk.write("class/ada/horner.rs", reference("horner")).write("class/ada/power.rs", reference("power"));
    let args = [&arguments("class", "out")[..], &["--only", "power", "--course", "course"]].concat();
    desk.grader(&args).exits(0);
    assert_eq!(scores(&desk), ["ada 20"]);

    let spec = "course/exercises/power.toml";
    desk.write(spec, desk.read(spec).replace("points = 10", "points = 5"));
    with_broken_linker(&desk, &args).exits(3);
    let results = results(&desk, "out");
    let verdicts = ["horner", "power"].map(|id| &exercise(submission(&results, "ada"), id)["verdict"]);
    assert_eq!(verdicts, ["passed", "grader_error"]);
    desk.grader(&args).exits(0);
    assert_eq!(scores(&desk), ["ada 15"]);
}

#[test]
fn an_exceeded_limit_is_tried_again_and_stands_if_the_grader_fails() {
    let desk = Desk::new();
    put(&desk, "class/ada", &with_horner("pub fn horner<T: crate::ring::Ring>(_: &[T], _: T) -> T { loop {} }"));
    batch(&desk, "class", &[]).exits(0);
    let expected = results(&desk, "out");
    assert_eq!(exercise(submission(&expected, "ada"), "horner")["verdict"], "limit_exceeded");
    with_broken_linker(&desk, &arguments("class", "out")).exits(0);
    assert_eq!(results(&desk, "out"), expected);

    // As if a busy machine had failed right code: the saved verdict is put right without any change of input.
    put(&desk, "class/ada", &right());
    batch(&desk, "class", &[]).exits(0);
    let record = &records(&desk)[0];
    let saved = fs::read_to_string(record).unwrap();
    let (format, rest) = saved.split_once(' ').unwrap();
    let body = rest.split_once('\n').unwrap().1.replace(r#""passed","score":10"#, r#""limit_exceeded","score":0"#);
    assert!(body.contains("limit_exceeded"));
    fs::write(record, format!("{format} {}\n{body}", blake3::hash(body.as_bytes()))).unwrap();
    batch(&desk, "class", &[]).exits(0);
    assert_eq!(scores(&desk), ["ada 10"]);
}
