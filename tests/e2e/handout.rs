//! Handouts: the same verdicts, with no model solution and no hidden case.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::author::{add_exercise, new_course};
use crate::support::{Desk, assert_verdict, reference, repo, sample};

fn files(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

fn verdicts(desk: &Desk, flags: &[&str]) -> Vec<Value> {
    let report = desk.grader(&[&["check", "work", "--format", "json"], flags].concat()).json();
    report["exercises"].as_array().unwrap().iter().map(|exercise| exercise["verdict"].clone()).collect()
}

#[test]
fn a_handout_gives_the_verdicts_of_the_full_course() {
    let (desk, ids) = (Desk::new(), ["power", "karatsuba_poly", "binary_search", "merge_sort"]);
    let only = ids.join(",");
    desk.grader(&["course", "handout", repo("").to_str().unwrap(), "--out", "handout", "--only", &only, "--seed", "5"])
        .exits(0);
    for path in files(&desk.path("handout")) {
        let bytes = fs::read(&path).unwrap();
        assert!(!bytes.starts_with(b"\x7fELF") && !bytes.starts_with(b"!<arch>"), "{path:?}");
        let text = String::from_utf8_lossy(&bytes);
        for solution in ids.map(reference) {
            let mut statements =
                solution.lines().map(str::trim).filter(|line| line.starts_with("let ") && line.len() > 30);
            assert!(statements.all(|line| !text.contains(line)), "{path:?}");
        }
    }
    desk.grader(&["init", "work", "--course", "handout"]).exits(0);
    for verdict in ["passed", "wrong_answer", "wrong_complexity"] {
        for id in ids {
            let mut names = files(&repo(&format!("tests/corpus/{id}")));
            names.sort();
            let name = names
                .iter()
                .map(|path| path.file_stem().unwrap().to_str().unwrap())
                .rfind(|name| name.starts_with(verdict));
            desk.write(&format!("work/src/{id}.rs"), sample(id, name.unwrap()));
        }
        assert_eq!(verdicts(&desk, &["--course", "handout"]), [verdict; 4]);
        assert_eq!(verdicts(&desk, &["--only", &only, "--seed", "5"]), [verdict; 4]);
    }
    desk.grader(&["check", "work", "--course", "handout"])
        .says("rerun: grader check --only power --seed 5 --course handout");
    desk.grader(&["check", "work", "--course", "handout", "--seed", "6"]).exits(2).says("seed 5 only");
    desk.write("handout/answers/power.bin", "damaged");
    desk.grader(&["check", "work", "--course", "handout", "--only", "power"])
        .exits(2)
        .says("power.bin: it is missing or damaged");
}

#[test]
fn hidden_cases_stay_with_the_teacher() {
    let desk = new_course();
    desk.grader(&["course", "handout", "course", "--out", "handout"]).exits(0);
    assert!(desk.read("course/exercises/prefix_sums.toml").contains("2147483647"));
    assert!(!desk.read("handout/exercises/prefix_sums.toml").contains("2147483647"));
    let narrow =
        "pub fn prefix_sums(v: &[i32]) -> Vec<i64> { v.iter().scan(0, |t, x| { *t += x; Some(*t as i64) }).collect() }";
    desk.write("work/src/prefix_sums.rs", narrow);
    assert_eq!(verdicts(&desk, &["--course", "handout"]), ["passed"]);
    assert_eq!(verdicts(&desk, &["--course", "course"]), ["crashed"]);
    desk.grader(&["course", "handout", "course", "--out", "handout"]).exits(2).says("not empty");
}

#[test]
fn a_generator_is_recorded_and_a_checker_may_not_give_the_solution_away() {
    let desk = new_course();
    let spec = "checker = \"MODULE::is_least\"\n[[random]]\nfrom = 1\ngenerator = \"least::make\"\n[complexity]\nbound = \"n\"";
    let checker =
        "pub fn is_least(v: &[u8], expected: &usize, answer: &usize) -> bool { v.get(*answer) == v.get(*expected) }";
    let generator =
        "pub fn make(n: usize, seed: u64) -> Vec<u8> { (0..n).map(|i| (seed >> (i % 60)) as u8 % 3).collect() }";
    let add = |module: &str| {
        add_exercise(
            &desk,
            "least(v: &[u8]) -> usize",
            &spec.replace("MODULE", module),
            "(0..v.len()).min_by_key(|&i| v[i]).unwrap()",
        );
        desk.write("course/reference/src/least.rs", desk.read("course/reference/src/least.rs") + checker + generator);
        desk.grader(&["course", "handout", "course", "--out", "handout"])
    };
    add("least").exits(2).says("src/least.rs, which is part of a model solution");
    assert!(!desk.path("handout").exists());
    desk.write("course/reference/src/checks.rs", checker);
    add("checks").exits(0);
    assert!(!desk.path("handout/reference/src/least.rs").exists());
    desk.write(
        "work/src/least.rs",
        "pub fn least(v: &[u8]) -> usize { (0..v.len()).rev().min_by_key(|&i| v[i]).unwrap() }",
    );
    desk.grader(&["check", "work", "--course", "handout", "--only", "least"]).exits(0);
}

/// It uses every random function, so this fails if any of them ever draws other values.
#[test]
fn a_handout_of_version_1_still_opens() {
    let (desk, fixture) = (Desk::new(), repo("tests/fixtures/handout-v1"));
    for (body, verdict) in
        [("items.iter().sum::<i64>() + text.len() as i64", "passed"), ("text.len() as i64", "wrong_answer")]
    {
        desk.write("src/total.rs", format!("pub fn total(items: &[i64], text: &str) -> i64 {{ {body} }}"));
        let report = desk.grader(&["check", "--course", fixture.to_str().unwrap(), "--format", "json"]).json();
        assert_verdict(&report, "total", verdict, "");
    }
}
