//! Bounds and budgets on memory.

use serde_json::Value;

use crate::author::{add_exercise, new_course};
use crate::support::{Desk, Outcome, assert_verdict, exercise};

const SIGNATURE: &str = "flip(v: &mut Vec<u64>) -> bool";
const SPEC: &str = r#"[[random]]
input = { v = "vec(n, int(0, 9))" }
[complexity]
bound = "n"
sizes = { to = 4096 }
[memory]
"#;
const PARTS: &str = r#"
[[part]]
name = "answers"
points = 1
covers = ["random"]
[[part]]
name = "time"
points = 1
covers = ["time"]
[[part]]
name = "memory"
points = 0.5
covers = ["memory"]
"#;
const IN_PLACE: &str = "v.reverse(); true";
const COPY: &str =
    "let copy = v.to_vec();\nv.iter_mut().zip(copy.iter().rev()).for_each(|(to, from)| *to = *from); true";
const RECURSIVE: &str = "fn turn(v: &mut [u64]) {\nif let [first, middle @ .., last] = v {\nturn(middle);\n\
                         std::mem::swap(first, last) } }\nturn(v); true";

fn course(memory: &str) -> Desk {
    let desk = new_course();
    add_exercise(&desk, SIGNATURE, &format!("{SPEC}{memory}\n"), IN_PLACE);
    desk
}

fn run(desk: &Desk, body: &str, command: &[&str]) -> Outcome {
    desk.write("work/src/flip.rs", format!("pub fn {SIGNATURE} {{\n{body}\n}}\n"));
    desk.grader(&[command, &["work", "--course", "course"]].concat())
}

fn check(desk: &Desk, body: &str) -> Value {
    run(desk, body, &["check", "--only", "flip", "--format", "json"]).json()
}

#[test]
fn in_place_allows_halving_and_churn_but_no_copy_and_no_deep_recursion() {
    let desk = course("bound = \"in place\"");
    let halves = "fn swap(a: &mut [u64], b: &mut [u64]) { if a.len() == 1 { a.swap_with_slice(b) } else if a.len() > 1 {
        let ((a0, a1), (b0, b1)) = (a.split_at_mut(a.len() / 2), b.split_at_mut(b.len() - b.len() / 2));
        swap(a0, b1); swap(a1, b0) } }
        let half = v.len() / 2; let (a, b) = v.split_at_mut(half); let odd = b.len() - half; swap(a, &mut b[odd..]); true";
    assert_verdict(&check(&desk, halves), "flip", "passed", " log n ");
    let churn = "for x in v.iter_mut() { *x = x.to_string().parse().unwrap() }
        v.reserve_exact(1); v.shrink_to_fit(); v.reverse(); true";
    assert_verdict(&check(&desk, churn), "flip", "passed", "memory: about ");
    for (body, line, words) in [(COPY, 2, "in what `to_vec` allocates"), (RECURSIVE, 4, "linear, on the stack")] {
        let report = check(&desk, body);
        assert_verdict(&report, "flip", "wrong_complexity", words);
        assert_eq!(exercise(&report, "flip")["location"]["line"], line);
    }
}

#[test]
fn every_format_gives_the_formula_and_the_line() {
    let desk = course("bound = \"1\"");
    for format in ["text", "json", "markdown", "junit", "html", "gradescope", "github"] {
        let shown = run(&desk, COPY, &["check", "--only", "flip", "--format", format]);
        shown.says("the memory grows too fast").says("about 8n + ").says("what is allocated here holds");
    }
    run(&desk, COPY, &["check", "--only", "flip"]).says("right answers, too much memory");
    run(&desk, COPY, &["check", "--only", "flip", "--format", "html"]).says("<th>memory</th>");
    run(&desk, COPY, &["profile", "flip"]).exits(0).says("  memory  ").says("memory: about 8n + ");
    run(&desk, COPY, &["stats", "flip"]).exits(0).says("\tmemory\treference_memory\n");
    desk.grader(&["show", "flip", "--course", "course"]).says("Memory in O(1)");
}

#[test]
fn a_reference_from_the_cache_counts_as_a_fresh_one_does() {
    let desk = course("bound = \"1\"");
    // Another seed needs new answers, from the library that the first run left in the cache.
    for seed in ["1", "2"] {
        let stats = run(&desk, IN_PLACE, &["stats", "flip", "--seed", seed]).exits(0).stdout;
        let rows: Vec<Vec<&str>> = stats.lines().map(|line| line.split('\t').collect()).collect();
        let last = |name: &str| rows[rows.len() - 1][rows[0].iter().position(|heading| *heading == name).unwrap()];
        assert_eq!(last("reference_steps"), last("steps"));
    }
}

#[test]
fn a_budget_counts_the_bytes_that_were_asked_for() {
    let desk = course("budget = \"8 * n + 2000\"");
    assert_verdict(&check(&desk, COPY), "flip", "passed", "memory: about 8n + ");
    let more = format!("let seen = vec![false; v.len()];\n{COPY} || seen[0]");
    let report = check(&desk, &more);
    assert_verdict(&report, "flip", "wrong_complexity", "memory: at most 18,384 bytes");
    assert_verdict(&report, "flip", "wrong_complexity", "about 9n + ");
}

#[test]
fn time_and_memory_earn_their_points_apart() {
    let desk = course(&format!("bound = \"in place\"{PARTS}[limits]\nmemory_mib = 1"));
    let slow = "for end in (1..=v.len()).rev() { v[..end].rotate_left(1) } true";
    let wasteful =
        "let wide: Vec<[u64; 64]> = v.iter().map(|&x| [x; 64]).collect(); v.reverse(); wide.len() == v.len()";
    for (body, verdict, score, words) in [
        (IN_PLACE, "passed", 2.5, "memory: about"),
        (COPY, "wrong_complexity", 2.0, "the memory grows too fast"),
        (slow, "wrong_complexity", 1.5, "memory: about"),
        (wasteful, "wrong_complexity", 2.0, "it asked for more than 1 MiB"),
        ("true", "wrong_answer", 0.0, "not measured until `answers` passes"),
        ("if v.len() > 999 { v.reserve(1 << 30) } v.reverse(); true", "limit_exceeded", 1.0, "more than 1 MiB"),
    ] {
        let report = check(&desk, body);
        assert_verdict(&report, "flip", verdict, words);
        assert_eq!(exercise(&report, "flip")["score"].as_f64(), Some(score), "{body}");
    }
}

#[test]
fn a_mistake_in_the_spec_is_named() {
    for (memory, words) in [
        ("", "asks for nothing"),
        ("retained = \"n\"", "only a structure retains memory"),
        ("budget = \"if(n > 9, n, 9)\"", "state a bound beside it"),
        ("bound = \"n\"\n[complexity.budgets]\nmemory = \"n\"", "put it under [memory]"),
        (
            &format!("bound = \"n\"{}", PARTS.replace("covers = [\"memory\"]", "hidden = true")),
            "no part covers `memory`",
        ),
    ] {
        course(memory).grader(&["show", "flip", "--course", "course"]).exits(2).says(words);
    }
}
