//! Git clones under a deadline.

use std::fs;

use serde_json::json;

use super::small::Work::{self, Right, Slow, Wrong};
use super::small::{DEADLINE, batch, desk, hand_in, results};
use super::{needs_attention, scores, submission};
use crate::support::{Desk, run};

fn git(desk: &Desk, student: &str, date: &str, args: &[&str]) -> String {
    let mut command = desk.program("git");
    command.args(["-C", &format!("class/{student}"), "-c", "user.name=s", "-c", "user.email=s@example.org"]).args(args);
    run(command.env("HOME", desk.temp()).env("GIT_COMMITTER_DATE", date)).exits(0).stdout.trim().to_owned()
}

fn commit(desk: &Desk, student: &str, date: &str, work: Work) -> String {
    hand_in(desk, &format!("class/{student}/"), work);
    for args in [&["init", "-q"][..], &["add", "."], &["commit", "-qm", "work"]] {
        git(desk, student, date, args);
    }
    git(desk, student, date, &["rev-parse", "HEAD"])
}

#[test]
fn the_last_commit_in_time_is_graded_without_the_students_configuration() {
    let desk = desk();
    desk.write("class/ada/.gitattributes", "*.rs filter=mine export-ignore\n");
    commit(&desk, "ada", "2026-12-01T10:00:00Z", Wrong);
    let in_time = commit(&desk, "ada", "2026-12-04T22:59:30Z", Slow);
    commit(&desk, "ada", "2026-12-04T23:00:30Z", Right);
    git(&desk, "ada", "2026-12-05T10:00:00Z", &["gc", "-q"]);
    commit(&desk, "bob", "2026-12-06T10:00:00Z", Right);
    hand_in(&desk, "class/cy/", Right);
    // Any git command that read this repository's configuration would stop here.
    desk.write("class/ada/.git/config", "[this is not a configuration");
    let index = fs::read(desk.path("class/ada/.git/index")).unwrap();

    let first = batch(&desk, "class", &[&DEADLINE[..], &["--late-penalty", "10"]].concat()).exits(0);
    first.says("students can set the dates").says("not graded (1)\n  ada: 1 after").says("decisions (1)\n  cy");
    assert_eq!(scores(&desk), ["ada 12.5", "bob -", "cy 20"]);
    let recorded = json!({"id": in_time, "time": "2026-12-04T22:59:30Z", "later": 1});
    assert_eq!(submission(&results(&desk), "ada")["commit"], recorded);
    needs_attention(&desk, "bob", "every commit is after the deadline");
    assert_eq!(fs::read(desk.path("class/ada/.git/index")).unwrap(), index);

    desk.write("d.csv", "student,extension,submitted\nada,1h,\nbob,,2026-12-06\n");
    batch(&desk, "class", &["--decisions", "d.csv"]).exits(0);
    assert_eq!(scores(&desk), ["ada 20", "bob 16", "cy 20"]);

    fs::remove_dir_all(desk.path("class/ada/.git/objects/pack")).unwrap();
    batch(&desk, "class", &[]).exits(0);
    needs_attention(&desk, "ada", "the clone cannot be read");
}
