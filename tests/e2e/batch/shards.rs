//! `--shard` and `grader merge`.

use std::fs;

use super::pack::{self, all, under};
use super::{batch, batch_into, results, right, wrong};
use crate::support::{Desk, Outcome};

const STUDENTS: usize = 8;

fn download(passing: impl Fn(usize) -> bool) -> Vec<u8> {
    let work = |n| if passing(n) { right() } else { wrong() };
    pack::zip(&all((1..=STUDENTS).map(|n| under(&format!("S {n}_{n}_assignsubmission_file/"), work(n)))))
}

fn desk() -> Desk {
    let desk = Desk::new();
    let rows: String = (1..=STUDENTS + 1).map(|n| format!("Participant {n},S {n},,20.00\n")).collect();
    desk.write("sheet.csv", format!("Identifier,Full name,Grade,Maximum grade\n{rows}"));
    desk.write("moodle.zip", download(|n| n % 3 > 0));
    desk
}

fn merge(desk: &Desk, args: &[&str]) -> Outcome {
    desk.grader(&[&["merge", "--out", "merged"], args].concat())
}

#[test]
fn merged_shards_are_a_single_run_byte_for_byte() {
    let desk = desk();
    batch(&desk, "moodle.zip", &["--worksheet", "sheet.csv"]).exits(0);
    let mut sizes = Vec::new();
    for k in ["1", "2", "3"] {
        let shard = batch_into(&desk, "moodle.zip", k, &["--shard", &format!("{k}/3"), "--worksheet", "sheet.csv"]);
        assert!(!shard.exits(0).says("this shard only").stdout.contains("  to upload"));
        sizes.push(results(&desk, k)["submissions"].as_array().unwrap().len());
    }
    assert!(sizes.iter().sum::<usize>() == STUDENTS && !sizes.contains(&STUDENTS), "{sizes:?}");
    merge(&desk, &["3", "1", "2"]).exits(0).says("Graded 8 of 8");
    for name in ["results.json", "grades.csv", "index.html", "worksheet.csv", "feedback.zip", "reports/s-3-3.html"] {
        let read = |folder| fs::read(desk.path(folder).join(name)).unwrap();
        assert!(read("merged") == read("out"), "{name} differs");
    }
    batch_into(&desk, "moodle.zip", "merged", &[]).exits(0).says("8 unchanged");

    desk.write("other.csv", desk.read("sheet.csv").replace("20.00", "50.00"));
    merge(&desk, &["1", "2", "3", "--worksheet", "other.csv"]).exits(0);
    assert!(desk.read("merged/worksheet.csv").contains("Participant 1,S 1,50.00,50.00"));
}

#[test]
fn missing_overlapping_mismatched_and_damaged_shards_are_refused() {
    let desk = desk();
    desk.write("later.zip", download(|n| n > 1));
    for (input, out, more) in [
        ("moodle.zip", "1", &["--shard", "1/2"][..]),
        ("moodle.zip", "2", &["--shard", "2/2"]),
        ("moodle.zip", "third", &["--shard", "2/3"]),
        ("moodle.zip", "seed", &["--shard", "2/2", "--seed", "1"]),
        ("moodle.zip", "listed", &["--shard", "2/2", "--roster", "sheet.csv"]),
        ("later.zip", "later", &["--shard", "2/2"]),
        ("moodle.zip", "whole", &[]),
    ] {
        batch_into(&desk, input, out, more).exits(0);
    }
    merge(&desk, &["1"]).exits(2).says("missing shards: 2/2");
    for (other, cause) in [
        ("./1", "both are shard 1/2"),
        ("third", "the number of shards"),
        ("seed", "their seed"),
        ("listed", "their roster"),
        ("later", "the submitted files"),
        ("whole", "a whole class"),
        (".", "not the output of `grader batch`"),
    ] {
        merge(&desk, &["1", other]).exits(2).says(cause);
    }
    desk.grader(&["merge", "1", "2", "--out", "2"]).exits(2).says("both a shard and the output");

    let record = fs::read_dir(desk.path("2/.grader-state/submissions")).unwrap().next().unwrap().unwrap().path();
    fs::write(&record, fs::read_to_string(&record).unwrap().replace("\"max_score\":10", "\"max_score\":11")).unwrap();
    merge(&desk, &["1", "2"]).exits(2).says("is damaged");
    let manifest = "2/.grader-state/run";
    desk.write(manifest, desk.read(manifest).replacen("state/", "state/9", 1));
    merge(&desk, &["1", "2"]).exits(2).says("another version");
    fs::remove_file(desk.path(manifest)).unwrap();
    merge(&desk, &["1", "2"]).exits(2).says("did not finish");
    assert!(!desk.path("merged").exists());
}

#[test]
fn a_shard_is_counted_from_one() {
    let desk = desk();
    for shard in ["0/2", "3/2", "2", "1/0"] {
        batch(&desk, "moodle.zip", &["--shard", shard]).exits(2).says("K from 1 to N");
    }
}
