//! Credit by part.

use serde_json::{Value, json};

use crate::author::{add_exercise, new_course};
use crate::support::{Desk, exercise};

const SPEC: &str = r#"cases = [{ v = [] }, { v = [255, 255], group = "Big", hidden = true }]
[[random]]
from = 1
input = { v = "vec(n, int(0, 9))" }
[complexity]
bound = "n"
[[part]]
name = "time"
points = 1
covers = ["time"]
[[part]]
name = "empty"
points = 0.25
covers = ["cases"]
[[part]]
name = "digits"
points = 0.75
covers = ["random"]
[[part]]
name = "large items"
points = 0.5
covers = ["big"]
hidden = true
"#;
const RIGHT: &str = "v.iter().map(|&x| x as u64).sum()";
const NOT_EMPTY: &str = "v[1..].iter().map(|&x| x as u64).sum::<u64>() + v[0] as u64";
const SLOW: &str = "(0..=v.len()).map(|n| v[..n].iter().map(|&x| x as u64).sum()).max().unwrap()";

fn course(spec: &str) -> Desk {
    let desk = new_course();
    add_exercise(&desk, "total(v: &[u8]) -> u64", spec, RIGHT);
    desk
}

fn solution(body: &str) -> String {
    format!("pub fn total(v: &[u8]) -> u64 {{\n    {body}\n}}\n")
}

fn check(desk: &Desk, course: &str, body: &str, format: &str) -> String {
    desk.write("work/src/total.rs", solution(body));
    desk.grader(&["check", "work", "--course", course, "--only", "total", "--format", format]).stdout
}

/// The verdict and the score, then each part's score.
fn marks(desk: &Desk, course: &str, body: &str) -> Value {
    let report = serde_json::from_str(&check(desk, course, body, "json")).unwrap();
    let total = exercise(&report, "total");
    let parts: Vec<&Value> = total["parts"].as_array().unwrap().iter().map(|part| &part["score"]).collect();
    json!([total["verdict"], total["score"], parts])
}

#[test]
fn each_fault_costs_its_own_part_and_time_needs_right_answers() {
    let desk = course(SPEC);
    let only_short = format!("if v.len() > 99 {{ 0 }} else {{ {RIGHT} }}");
    for (body, expected) in [
        (RIGHT, json!(["passed", 2.5, [1, 0.25, 0.75, 0.5]])),
        (SLOW, json!(["wrong_complexity", 1.5, [0, 0.25, 0.75, 0.5]])),
        (NOT_EMPTY, json!(["crashed", 1.25, [0, 0, 0.75, 0.5]])),
        (&only_short, json!(["wrong_answer", 1.5, [0, 0.25, 0.75, 0.5]])),
        ("0", json!(["wrong_answer", 0.25, [0, 0.25, 0, 0]])),
        ("if v.is_empty() { 0 } else { todo!() }", json!(["not_attempted", 0.25, [0, 0.25, 0, 0]])),
        ("todo!()", json!(["not_attempted", 0, [0, 0, 0, 0]])),
        ("v", json!(["build_failed", 0, [0, 0, 0, 0]])),
    ] {
        assert_eq!(marks(&desk, "course", body), expected, "{body}");
    }
}

#[test]
fn time_can_need_only_some_parts() {
    let desk = course(&SPEC.replace("[\"time\"]", "[\"time\"]\nneeds = [\"digits\"]"));
    assert_eq!(marks(&desk, "course", NOT_EMPTY), json!(["crashed", 2.25, [1, 0, 0.75, 0.5]]));
    let both = format!("assert!(!v.is_empty()); {SLOW}");
    assert_eq!(marks(&desk, "course", &both), json!(["crashed", 1.25, [0, 0, 0.75, 0.5]]));
    assert_eq!(marks(&desk, "course", "0"), json!(["wrong_answer", 0.25, [0, 0.25, 0, 0]]));
}

#[test]
fn a_handout_names_a_hidden_part_and_grades_the_others() {
    let desk = course(SPEC);
    desk.grader(&["course", "handout", "course", "--out", "handout", "--only", "total"]).exits(0);
    let spec = desk.read("handout/exercises/total.toml").to_lowercase();
    assert!(!spec.contains("255") && !spec.contains("big"), "{spec}");
    let narrow = "v.iter().sum::<u8>() as u64";
    assert_eq!(marks(&desk, "handout", RIGHT), json!(["passed", 2, [1, 0.25, 0.75]]));
    assert_eq!(marks(&desk, "course", narrow), json!(["crashed", 1, [0, 0.25, 0.75, 0]]));
    desk.grader(&["show", "total", "--course", "handout"])
        .says("(2.5 points)")
        .says("- large items (0.5): hidden; only your teacher's run grades it.");

    desk.write("course/exercises/total.toml", desk.read("handout/exercises/total.toml"));
    desk.grader(&["list", "--course", "course"]).exits(2).says("this part covers nothing");
}

#[test]
fn every_format_shows_the_parts() {
    let desk = course(SPEC);
    let report = |format| check(&desk, "course", NOT_EMPTY, format);
    insta::assert_snapshot!(
        report("text").lines().filter(|line| !line.starts_with("note:")).collect::<Vec<_>>().join("\n")
    );
    for (format, words) in [
        ("html", "<th scope=\"row\">large items</th>"),
        ("markdown", "| ✅ | ↳ `digits` | right answers | 0.75/0.75 |"),
        ("junit", "tests=\"4\" failures=\"2\""),
        ("junit", "name=\"total / empty\" file=\"src/total.rs\" line=\"2\""),
        ("github", "::error file=src/total.rs,line=2,title=total%3A crashed::SKIP  time"),
    ] {
        assert!(report(format).contains(words), "{}", report(format));
    }
    let scores = |format| {
        let results: Value = serde_json::from_str(&report(format)).unwrap();
        json!([results["score"], results["tests"].as_array().unwrap().iter().map(|t| &t["score"]).collect::<Vec<_>>()])
    };
    assert_eq!(scores("gradescope"), json!([1.25, [0, 0, 0.75, 0.5]]));
    assert_eq!(scores("classroom50"), json!([125, [0, 0, 75, 50]]));
}

#[test]
fn a_batch_has_a_column_and_a_tally_for_each_part() {
    let desk = course(SPEC);
    desk.write("class/ada/total.rs", solution(RIGHT)).write("class/bob/total.rs", solution(NOT_EMPTY));
    desk.write("class/cy/total.rs", solution("v")).write("class/dan/notes.txt", "");
    let batch = ["batch", "class", "--out", "out", "--course", "course", "--allow-unconfined"];
    desk.grader(&batch).exits(0);
    desk.grader(&batch).exits(0).says("3 unchanged");
    let grades = desk.read("out/grades.csv");
    assert!(grades.contains(r#",total,"total / time","total / empty","total / digits","total / large items",notes"#));
    assert!(
        grades.contains(",1.25,12.5,0,1.25,0,0,0.75,0.5,") && grades.contains(",12.5,,,,,,,\"no crate"),
        "{grades}"
    );
    assert!(desk.read("out/results.json").contains(r#""blocked_by":"empty""#));
    assert!(desk.read("out/index.html").contains("<li>digits: 2 of 3</li>"));

    let decided = [&batch[..], &["--decisions", "d.csv"]].concat();
    desk.write("d.csv", "student,exercise,score\nbob,total / empty,1\n");
    desk.grader(&decided).exits(2).says("more than the 0.25 points");
    desk.write("d.csv", "student,exercise,score\nbob,total / empty,0.2\nbob,total / digits,0.5\n");
    desk.grader(&decided).exits(0);
    assert!(desk.read("out/grades.csv").contains(",1.2,12.5,0,1.2,0,0.2,0.5,0.5,"));
}

#[test]
fn parts_that_leave_something_ungraded_or_unfair_are_refused() {
    for (from, to, words) in [
        ("points = 1\n", "points = 2\n", "total.toml:12: the parts add up to 3.5 points, but `points` is 2.5"),
        ("{ v = [] }", "{ v = [] }, { v = [1], group = \"one\" }", "no part covers `one`"),
        (
            "name = \"time\"\npoints = 1\ncovers = [\"time\"]\n[[part]]\nname = \"empty\"\npoints = 0.25",
            "name = \"e\"\npoints = 1.25",
            "no part covers `time`",
        ),
        ("[\"random\"]", "[\"randon\"]", "did you mean `random`?"),
        ("[\"random\"]", "[\"random\", \"cases\"]", "`cases` is covered twice"),
        ("[\"time\"]", "[\"time\", \"cases\"]", "a part of its own"),
        ("[\"time\"]", "[\"time\"]\nneeds = []", "wrong answers could earn"),
        ("[\"time\"]", "[\"time\"]\nneeds = [\"digit\"]", "did you mean `digits`?"),
        ("[\"time\"]", "[\"time\"]\nhidden = true", "cannot be hidden"),
        ("[\"big\"]\nhidden = true", "[\"big\"]", "add `hidden = true` to the part"),
        ("[\"cases\"]", "[\"cases\"]\nhidden = true", "some of its cases are not"),
        ("\"digits\"", "\"empty\"", "two parts are named"),
        ("cases = [", "partial_credit = 1\ncases = [", "remove `partial_credit`"),
    ] {
        assert!(SPEC.contains(from), "{from}");
        course(&SPEC.replacen(from, to, 1)).grader(&["list", "--course", "course"]).exits(2).says(words);
    }
}
