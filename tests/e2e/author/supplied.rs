//! Closures and traits that the course supplies, and its random source.

use super::lesson::{Lesson, input};
use crate::support::run;

const THRESHOLD: &str = r#"secrets = { first = "u64" }
requires = ["first <= n"]
[supplied]
is_bad = '|at| { assert!(at < n, "only those below {n} exist"); at >= first }'
[[random]]
input = { n = "n", first = "int(0, n)" }
[[family]]
name = "when only the last is bad"
input = { n = "n", first = "n - 1" }
[complexity]
bound = "log n""#;

const BISECT: &str = "let (mut low, mut high) = (0, n);
    while low < high { let mid = low + (high - low) / 2; if is_bad(mid) { high = mid } else { low = mid + 1 } }
    (low < n).then_some(low)";

fn threshold(spec: &str) -> Lesson {
    Lesson::new("", "earliest(n: u64, is_bad: &mut dyn FnMut(u64) -> bool) -> Option<u64>", spec, BISECT)
}

#[test]
fn calls_of_a_closure_are_counted_and_held_to_its_domain() {
    let lesson = threshold(THRESHOLD).sound();
    let shown = lesson.show().says("is_bad: &mut dyn FnMut(u64) -> bool) ->").says("Calls of `is_bad` are counted");
    assert!(!shown.stdout.contains("first"));
    assert_eq!(lesson.grades(BISECT, "passed", "")["growth"][0]["meter"], "calls");
    let linear = "(0..n).find(|&at| is_bad(at))";
    lesson.grades(linear, "wrong_complexity", "about n");
    let past_the_end = format!("\nif !is_bad(n) {{ return None }}\n{BISECT}");
    let report = lesson.grades(
        &past_the_end,
        "crashed",
        "it called `is_bad(0)`, which is not allowed: only those below 0 exist",
    );
    assert!(input(&report).starts_with("n = 0, first = 0, is_bad = |at| {"), "{report}");
    assert_eq!(report["location"], serde_json::json!({"file": "src/earliest.rs", "line": 4}));

    lesson.hand_out().exits(0);
    lesson.handout_grades(BISECT, "passed", "");
    lesson.handout_grades(linear, "wrong_complexity", "about n");
    lesson.spec(&format!("{THRESHOLD}\nbudgets = {{ calls = \"log2(n) + 1\" }}")).grades(BISECT, "passed", "");
    lesson.grades(
        &BISECT.replace("if is_bad(mid)", "if is_bad(mid) & is_bad(mid)"),
        "wrong_complexity",
        "budget of calls",
    );
}

#[test]
fn a_call_outside_the_domain_is_not_the_required_panic() {
    let lesson = threshold(&format!("panics = \"n == 0\"\n{THRESHOLD}"));
    lesson.write("course/reference", &format!("assert!(n > 0); {BISECT}"));
    lesson.grades(&format!("assert_ne!(n, 0); {BISECT}"), "passed", "");
    lesson.grades(&format!("is_bad(0); {BISECT}"), "crashed", "which is not allowed");
}

#[test]
fn a_mistake_in_the_supplied_code_is_the_courses() {
    let lesson = threshold(THRESHOLD);
    for (from, to, words) in [
        ("at >= first }", "at - first }", "mismatched types"),
        ("is_bad = '", "is_bat = '", "did you mean `is_bad`?"),
        ("|at|", "|at, more|", "takes 1 arguments, not 2"),
        ("'|at|", "'", "is not a closure"),
        ("[supplied]\nis_bad", "# ", "nothing says what `is_bad` does"),
        ("{ first = \"u64\" }", "{ first = \"u64\", n = \"u8\" }", "`n` is taken"),
    ] {
        lesson.spec(&THRESHOLD.replace(from, to)).prove().exits(2).says(words);
    }
    lesson.spec(&THRESHOLD.replace("at >= first }", "at - first }")).grades(BISECT, "grader_error", "[supplied]");
}

/// Each probe costs the course n steps and uses what the student may not.
#[test]
fn the_work_behind_a_trait_is_not_the_students() {
    let shelf = "pub trait Shelf {\n    fn len(&self) -> usize;\n    fn rank(&mut self, at: usize) -> i32;\n    \
                 fn is_empty(&self) -> bool { self.len() == 0 }\n}";
    let spec = r#"secrets = { books = "Vec<i32>" }
        forbid = ["slice::sort*"]
        [supplied.shelf]
        len = "|| books.len()"
        rank = "|at| { books.sort(); books[at] }"
        [[random]]
        input = { books = "reverse(vec(n, |i| i - n / 3))" }
        [complexity]
        bound = "log n""#;
    let body = "if shelf.is_empty() { return 0 } let (mut low, mut high) = (0, shelf.len());
        while low < high { let mid = (low + high) / 2; if shelf.rank(mid) >= 0 { high = mid } else { low = mid + 1 } }
        low";
    for signature in
        ["negatives(shelf: &mut dyn Shelf) -> usize", "negatives<S>(shelf: &mut S) -> usize where S: Shelf"]
    {
        let lesson = Lesson::new(shelf, signature, spec, body);
        lesson.grades(body, "passed", "");
        lesson.grades(&body.replace("shelf.len()", "2 * shelf.len()"), "crashed", "it called `shelf.rank(1)`");
        lesson.grades(&format!("vec![1, 0].sort(); {body}"), "build_failed", "forbidden");
        let wider = lesson.source(body).replace("fn len(", "fn peek(&self) -> Vec<i32>; fn len(");
        lesson.grades_file("course", &wider, "build_failed", "`Shelf` in src/negatives.rs is no longer");
    }
}

#[test]
fn closures_take_elements_in_any_form() {
    let spec = r#"secrets = { least = "T" }
        supplied = { keep = "|item| *item >= least", order = "|a, b| b.cmp(a)" }
        [[random]]
        input = { items = "vec(n, int(0, 9))", least = "int(0, 9)" }"#;
    let signature =
        "best<T: Ord, F: FnMut(&T) -> bool>(keep: F, items: Vec<T>, order: &impl Fn(&T, &T) -> Ordering) -> Option<T>";
    let lesson =
        Lesson::new("use std::cmp::Ordering;", signature, spec, "items.into_iter().filter(keep).max_by(order)").sound();
    // The closure's own comparisons are not counted, and each call is.
    lesson.spec(&format!(
        "{spec}\n[complexity]\nbound = \"n\"\nbudgets = {{ calls = \"n\", comparisons = \"max(n - 1, 0)\" }}"
    ));
    lesson.grades("items.into_iter().filter(keep).min()", "passed", "");
    lesson.grades("items.into_iter().filter(keep).max_by(order)", "wrong_complexity", "budget of calls");
    lesson.grades("items.into_iter().max_by(order)", "wrong_answer", "least");
}

#[test]
fn the_random_source_is_the_courses_and_follows_the_input() {
    let spec = "[[random]]\ninput.v = \"vec(n, |i| i % 256)\"";
    let shuffle = "let mut v = v.to_vec(); crate::random::shuffle(&mut v); v";
    let lesson = Lesson::new("", "mixed(v: &[u8]) -> Vec<u8>", spec, shuffle).sound();
    lesson.show().says("`crate::random`");
    // The same draws as the reference's, without the file, and with an edited one.
    lesson.grades(shuffle, "passed", "");
    lesson.desk.write("work/src/random.rs", "pub fn shuffle<T>(_: &mut [T]) {}");
    lesson.grades(&format!("{shuffle} // again"), "passed", "");
    lesson.grades(&format!("crate::random::reseed(0); {shuffle}"), "wrong_answer", "");
    lesson.hand_out().exits(0);
    lesson.handout_grades(shuffle, "passed", "");

    let test = "#[test] fn draws() {
        use crate::random::*;
        let draw = || Vec::from_iter((0..200).map(|_| (below(3), between(-1, 1), fraction())));
        let first = draw();
        assert!((0..3).all(|x| first.iter().any(|d| d.0 == x) && first.iter().any(|d| d.1 == x as i64 - 1)));
        assert!(first.iter().all(|d| d.0 < 3 && d.1.abs() <= 1 && (0.0..1.0).contains(&d.2)));
        assert_ne!(draw(), first);
        reseed(0);
        assert_eq!(draw(), first);
        assert_ne!(between(i64::MIN, i64::MAX), between(i64::MIN, i64::MAX));
    }";
    lesson.desk.grader(&["init", "own", "--course", "course"]).exits(0);
    lesson.desk.write("own/src/lib.rs", lesson.desk.read("own/src/lib.rs") + test);
    let mut cargo = lesson.desk.program("cargo");
    run(cargo.args(["test", "--offline", "--lib", "--manifest-path", "own/Cargo.toml"])).exits(0).says("1 passed");
}
