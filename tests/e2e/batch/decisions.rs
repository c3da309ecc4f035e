//! `--decisions`.

use std::fs;

use super::scores;
use super::small::Work::{Right, Slow, Wrong};
use super::small::{DEADLINE, batch, batch_into, column, desk, hand_in};
use crate::support::Desk;

const WITH: [&str; 2] = ["--decisions", "d.csv"];
const STALE: &str = "work that has changed";

fn class() -> Desk {
    let desk = desk();
    hand_in(&desk, "class/ada/", Right);
    hand_in(&desk, "class/bob/", Wrong);
    desk.write("class/cy/lab.pdf", "%PDF");
    desk
}

#[test]
fn a_row_that_is_not_understood_stops_the_run() {
    let desk = class();
    desk.write("roster.csv", "username,name\nada,Jo Li\nbob,Jo Li\n");
    for (rows, cause) in [
        ("bobb,,5,,", "line 2: `bobb` matches nobody"),
        ("Jo Li,,5,,", "fits Jo Li and Jo Li"),
        (",,5,,", "names no student"),
        ("bob,totl,5,,", "did you mean `total`"),
        ("bob,total / speed,5,,", "has no part"),
        ("bob,total,11,,", "more than the 10 points"),
        ("bob,total,+2,,", "is not a score"),
        ("bob,total,1.000,,", "is not a score"),
        ("bob,,5,yes,", "both a score and an excuse"),
        ("bob,,,maybe,", "neither yes nor no"),
        ("bob,,,,06/12/2026", "the day or the month"),
        ("bob,,,,2", "does not read as a time"),
        ("bob,,,,2 days", "without a deadline"),
        ("bob,total,5,,\nBOB,total,6,,", "line 3: line 2 decides the same thing"),
    ] {
        desk.write("d.csv", format!("student,exercise,score,excused,extension\n{rows}\n"));
        batch(&desk, "class", &[&WITH[..], &["--roster", "roster.csv"]].concat())
            .exits(2)
            .says("d.csv: line")
            .says(cause);
    }
    desk.write("d.csv", "student,scroe\nbob,5\n");
    batch(&desk, "class", &WITH).exits(2).says("`scroe`, is unknown");
    batch(&desk, "class", &["--late-penalty", "10"]).exits(2).says("needs a deadline");
    assert!(!desk.path("out").exists());
}

#[test]
fn an_override_lasts_and_is_flagged_once_its_work_changes() {
    let desk = class();
    batch(&desk, "class", &[]).exits(0);
    desk.write("d.csv", "Étudiant;Exercice;Score;Work\r\nbob;total;7,5;\r\ncy;;12;\r\nada;double;9;\r\n");
    // The teacher decided on the last run's work, and Ada's change is to another exercise.
    hand_in(&desk, "class/bob/", Slow);
    hand_in(&desk, "class/ada/", Slow);
    let flagged =
        batch(&desk, "class", &WITH).exits(0).says("they still count (1)").says("bob, total: to confirm line 2");
    assert_eq!(scores(&desk), ["ada 11.5", "bob 17.5", "cy 12"]);
    batch(&desk, "class", &[]).exits(0).says(STALE);

    let stamp = &flagged.stdout.split_once(", put ").unwrap().1[..9];
    desk.write("d.csv", desk.read("d.csv").replace("7,5;", &format!("7,5;{stamp}")));
    assert!(!batch(&desk, "class", &[]).exits(0).stdout.contains(STALE));
    fs::remove_file(desk.path("d.csv")).unwrap();
    batch(&desk, "class", &[]).exits(0).says("d.csv is gone");
    assert_eq!(column(&desk, "out/grades.csv", "status"), ["graded", "graded", "decided"]);
    desk.write("d.csv", "student,exercise,excused\n*,total,x\n");
    batch(&desk, "class", &[]).exits(0);
    assert_eq!(scores(&desk), ["ada 20", "bob 20", "cy -"]);
}

#[test]
fn decisions_and_the_policy_survive_shards_and_merges() {
    let desk = class();
    desk.write("d.csv", "student,exercise,score,submitted\nbob,total,4,\nada,,,2026-12-05 10:00\n");
    let flags = [&WITH[..], &DEADLINE, &["--late-penalty", "50"]].concat();
    let shard = |k: &str, flags: &[&str]| {
        batch_into(&desk, "class", k, &[flags, &["--shard", &format!("{k}/2")]].concat()).exits(0)
    };
    let merge = || desk.grader(&["merge", "1", "2", "--out", "out"]);
    shard("1", &flags);
    shard("2", &[]);
    merge().exits(2).says("their late policy");
    shard("2", &flags);
    merge().exits(0).says("No time of hand-in");
    assert_eq!(scores(&desk), ["ada 10", "bob 14", "cy -"]);

    hand_in(&desk, "class/bob/", Slow);
    shard("1", &[]);
    shard("2", &[]);
    fs::remove_dir_all(desk.path("out")).unwrap();
    merge().exits(0).says(STALE);
    desk.write("d.csv", "student,exercise,score\nbob,total,6\n");
    assert!(!merge().exits(0).stdout.contains(STALE));
    assert_eq!(scores(&desk), ["ada 20", "bob 16", "cy -"]);
}
