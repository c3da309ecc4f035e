//! The Gradescope zip, set up and run in a scratch copy of `/autograder`.

use std::fs::{self, File};
use std::os::unix::fs::symlink;
use std::process::Command;

use serde_json::Value;

use super::world::{CRASHING_POWER, GRADER_REV, ONLY, PINNED, TEACHERS_POINTS, World};
use crate::support::{Outcome, reference, run};

struct Gradescope {
    world: World,
}

impl Gradescope {
    /// Uploads the teacher's course, whose folder is gone afterwards.
    fn upload(flags: &[&str]) -> Self {
        let world = World::new();
        world.write_course();
        let command = ["gradescope", "--out=autograder.zip", "--course=teacher/course", ONLY];
        world.desk.grader(&[&command, flags].concat()).exits(0).says("holds the model solutions");
        fs::remove_dir_all(world.desk.path("teacher")).unwrap();
        Self::unpack(world)
    }

    fn unpack(world: World) -> Self {
        let mut zip = zip::ZipArchive::new(File::open(world.desk.path("autograder.zip")).unwrap()).unwrap();
        zip.extract(world.desk.path("autograder/source")).unwrap();
        let script = |folder: &str| world.desk.path(folder).join("run_autograder");
        fs::rename(script("autograder/source"), script("autograder")).unwrap();
        Self { world }
    }

    fn script(&self, path: &str) -> Command {
        let mut command = self.world.program(&self.world.absolute(&format!("autograder/{path}")));
        command.env("AUTOGRADER_ROOT", self.world.desk.path("autograder"));
        command
    }

    fn set_up(&self) -> Outcome {
        run(&mut self.script("source/setup.sh"))
    }

    /// Replaces the submission with `files`.
    fn submit(&self, files: &[(&str, &str)]) {
        let _ = fs::remove_dir_all(self.world.desk.path("autograder/submission"));
        for (path, content) in files {
            self.world.desk.write(&format!("autograder/submission/{path}"), content);
        }
    }

    fn grade(&self) -> Value {
        run(&mut self.script("run_autograder")).exits(0);
        self.results()
    }

    fn results(&self) -> Value {
        self.world.json("autograder/results/results.json")
    }
}

#[track_caller]
fn assert_not_graded(results: &Value, reason: &str) {
    assert!(!results.to_string().contains("score\":"), "{results:#}");
    assert!(results["tests"][0]["name"].as_str().unwrap().starts_with("NOT GRADED"), "{results:#}");
    assert!(results["output"].as_str().unwrap().contains(reason), "{results:#}");
}

#[test]
fn every_shape_of_upload_gets_the_same_grade() {
    let gradescope = Gradescope::upload(&[]);
    gradescope.set_up().exits(0);
    assert_eq!(gradescope.world.calls("cargo"), [""; 0]);

    let horner = reference("horner");
    let template =
        |file: &str| gradescope.world.desk.read(&format!("autograder/source/course/student-template/{file}"));
    let (manifest, lib, ring) = (template("Cargo.toml"), template("src/lib.rs"), template("src/ring.rs"));
    let work = [("horner.rs", horner.as_str()), ("power.rs", CRASHING_POWER)];
    let rest = [("Cargo.toml", manifest.as_str()), ("src/lib.rs", &lib), ("src/ring.rs", &ring), ("tests/mine.rs", "")];
    let clutter = ["__MACOSX/lab/src/._horner.rs", "target/debug/src/a.rs", ".history/src/a.rs", "notes.txt"];

    for (top, sources, whole) in
        [("", "src/", true), ("my lab/v2/", "src/", true), ("", "src/", false), ("", "", false)]
    {
        let mut files: Vec<_> = work.iter().map(|(name, text)| (format!("{top}{sources}{name}"), *text)).collect();
        files.extend(clutter.map(|path| (path.to_owned(), "junk")));
        if whole {
            files.extend(rest.map(|(path, text)| (format!("{top}{path}"), text)));
            files.push((format!("{top}backup/src/horner.rs"), &horner));
        }
        gradescope.submit(&files.iter().map(|(path, text)| (path.as_str(), *text)).collect::<Vec<_>>());
        let results = gradescope.grade();
        assert_eq!(results["score"], TEACHERS_POINTS, "{top}{sources} {results:#}");
        let mut names: Vec<_> = results["tests"].as_array().unwrap().iter().map(|test| test["name"].as_str()).collect();
        names.sort();
        assert_eq!(names, [Some("horner: passed"), Some("power: crashed")]);
    }

    let stub = template("src/horner.rs");
    for upload in [
        &[("Horner.rs", horner.as_str())][..],
        &[("Horner (1).rs", &horner)],
        &[("src/lib.rs", &lib), ("src/horner.rs", &stub), ("horner.rs", &horner)],
        &[("src/lib.rs", &lib), ("src/horner.rs", &stub), ("final/src/lib.rs", &lib), ("final/src/horner.rs", &horner)],
    ] {
        gradescope.submit(upload);
        assert_eq!(gradescope.grade()["score"], TEACHERS_POINTS, "{upload:?}");
    }
    gradescope.submit(&[("main.rs", &horner)]);
    assert_not_graded(&gradescope.grade(), "is written in main.rs");

    gradescope.submit(&[("power.rs", CRASHING_POWER)]);
    let desk = &gradescope.world.desk;
    let model = desk.path("autograder/source/course/reference/src/horner.rs");
    symlink(model, desk.path("autograder/submission/horner.rs")).unwrap();
    assert_not_graded(&gradescope.grade(), "symbolic link");
}

#[test]
fn a_handout_grades_without_model_solutions() {
    let world = World::new();
    world.write_handout();
    // The tag leaves out one of the two ids, which the zip's course then lacks.
    let command = ["gradescope", "--out=autograder.zip", "--course=handout", ONLY, "--tag=polynomials"];
    assert_eq!(world.desk.grader(&[&command[..], &PINNED].concat()).exits(0).stderr, "");
    let gradescope = Gradescope::unpack(world);
    assert!(!gradescope.world.desk.path("autograder/source/course/reference/src/horner.rs").exists());
    gradescope.set_up().exits(0);
    gradescope.submit(&[("horner.rs", &reference("horner"))]);
    let results = gradescope.grade();
    assert_eq!(results["score"], TEACHERS_POINTS);
    assert_eq!(results["tests"].as_array().unwrap().len(), 1);
}

#[test]
fn what_cannot_be_graded_gets_no_score() {
    let gradescope = Gradescope::upload(&PINNED);
    gradescope.submit(&[("horner.rs", "")]);
    run(&mut gradescope.script("run_autograder")).exits(1);
    assert_not_graded(&gradescope.results(), "did not finish");

    // A broken toolchain fails the teacher's build, and later a run.
    run(gradescope.script("source/setup.sh").env("GRADER_RUSTC", "/no/rustc")).exits(3);
    assert!(gradescope.world.calls("cargo")[0].contains(GRADER_REV));
    run(gradescope.script("run_autograder").env("GRADER_RUSTC", "/no/rustc")).exits(1);
    assert_not_graded(&gradescope.results(), "No score");

    gradescope.submit(&[("old/src/horner.rs", "// 1"), ("new/lab/src/horner.rs", "// 2")]);
    assert_not_graded(&gradescope.grade(), "two versions");
    gradescope.submit(&[("report.pdf", "")]);
    assert_not_graded(&gradescope.grade(), "no .rs file");
}

#[test]
fn the_zip_is_the_same_every_time() {
    let desk = World::new().desk;
    let zips = ["a.zip", "b.zip"].map(|name| {
        desk.grader(&[&["gradescope", "--out", name], &PINNED[..]].concat()).exits(0);
        fs::read(desk.path(name)).unwrap()
    });
    assert!(zips[0] == zips[1]);
}

#[test]
fn a_wrong_file_is_refused() {
    let desk = World::new().desk;
    desk.write("grades.csv", "kept");
    desk.grader(&["gradescope", "--out=grades.csv"]).exits(2).says("grades.csv: this does not name a zip");
    desk.grader(&["gradescope", "--out=a.zip", "--grader-crate=grades.csv"]).exits(2).says("cargo package");
    assert_eq!(desk.read("grades.csv"), "kept");
    assert!(!desk.path("a.zip").exists());
}
