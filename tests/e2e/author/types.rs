//! Floats, collections, references and required panics.

use super::lesson::{Lesson, input};

#[test]
fn floats_are_compared_within_the_tolerance_in_a_handout_too() {
    let spec = r#"cases = [{ v = [nan, inf, 1], expect = [nan, inf, 0.1] }, { v = "[-f64::INFINITY]" }]
        [[random]]
        input.v = "vec(n, real(-9, 9))""#;
    let lesson = Lesson::new("", "tenths(v: &[f64]) -> Vec<f64>", spec, "v.iter().map(|x| x / 10.0).collect()").sound();
    let (rounded, coarse) =
        ("v.iter().map(|x| x * 0.1).collect()", "v.iter().map(|x| (x / 10.0) as f32 as f64).collect()");
    lesson.show().says("within 1e-9");
    lesson.grades(rounded, "passed", "");
    lesson.grades(coarse, "wrong_answer", "within 1e-9");
    assert_eq!(
        input(&lesson.grades("v.iter().map(|x| x.max(f64::MIN) / 10.0).collect()", "wrong_answer", "")),
        "v = [f64::NAN]"
    );
    let small =
        lesson.grades("v.iter().map(|&x| if x > 4.5 && x < 9.0 { x } else { x / 10.0 }).collect()", "wrong_answer", "");
    assert!(["5", "6", "7", "8"].iter().any(|digit| input(&small) == format!("v = [{digit}.0]")), "{small}");

    // At the last sizes an answer is far longer than a handout keeps of any other.
    lesson.hand_out().exits(0);
    lesson.handout_grades(rounded, "passed", "");
    lesson.handout_grades(coarse, "wrong_answer", "");
    lesson.spec(&format!("tolerance = 1e-6\n{spec}")).grades(coarse, "passed", "");
}

#[test]
fn the_order_of_maps_and_sets_never_matters() {
    let spec = r#"cases = [{ words = ["é", "b", "é"], skip = ["b", "b"], expect = [["é", [2, 0]]] }]
        [[random]]
        input = { words = "vec(n, text(2, 'abc'))", skip = "vec(3, text(2, 'ab'))" }"#;
    let index = |order: &str, test: &str| {
        format!(
            "let mut at: HashMap<&str, HashSet<usize>> = HashMap::new();
            for (i, word) in words.iter().enumerate(){order}.filter(|(_, word)| {test}) {{ at.entry(word).or_default().insert(i); }}
            at"
        )
    };
    let signature = "index<'a>(words: &[&'a str], skip: &HashSet<String>) -> HashMap<&'a str, HashSet<usize>>";
    let lesson = Lesson::new("use std::collections::*;", signature, spec, &index("", "!skip.contains(**word)")).sound();
    let backwards = index(".rev()", "skip.iter().all(|other| other != *word)");
    lesson.grades(&backwards, "passed", "");
    let report = lesson.grades(&index("", "word.len() < 9"), "wrong_answer", r#""expected":"HashMap::from([])""#);
    assert!(input(&report).contains("skip = HashSet::from([String::from("), "{report}");
    lesson.hand_out().exits(0);
    lesson.handout_grades(&backwards, "passed", "");
}

#[test]
fn references_can_be_returned_and_every_holder_passed() {
    let spec =
        "[[random]]\ninput = { v = \"vec(n, int(0, 9))\", q = \"[[1, 2], [3, int(0, 9)]]\", b = \"some([(1, 0.5)])\" }";
    let signature = "mix<'a, T: Ord>(v: &'a [T], q: &mut VecDeque<[u8; 2]>, b: Option<Box<BTreeMap<i8, f32>>>) \
                     -> (Option<&'a T>, Result<&'a [T], &'static str>, BTreeSet<i8>, Ordering)";
    let body = "q.rotate_left(1); (v.iter().max(), v.get(..2).ok_or(\"short\"), b.unwrap().keys().copied().collect(), v.len().cmp(&3))";
    let lesson = Lesson::new("use std::{cmp::Ordering, collections::*};", signature, spec, body).sound();
    lesson.grades(&body.replace("max", "min"), "wrong_answer", "(Some(1), Ok([");
    lesson.grades(&body.replace("&3", "&0"), "wrong_answer", "Ordering::Equal)");
    lesson.grades(&body.replace("short", "long"), "wrong_answer", r#"Err(\"long\")"#);
    lesson.grades(&body.replace("left(1)", "left(0)"), "wrong_answer", "VecDeque::from([[");
}

/// std sorts when it builds a `BTreeSet`.
#[test]
fn what_builds_an_input_is_never_forbidden() {
    let spec = "forbid = [\"slice::sort*\"]\n[[random]]\ninput.set = \"vec(n, |i| i)\"";
    let lesson = Lesson::new("use std::collections::*;", "total(set: &BTreeSet<u64>) -> u64", spec, "set.iter().sum()");
    lesson.grades("set.iter().sum()", "passed", "");
    lesson.grades(
        "let mut all = Vec::from_iter(set); all.sort(); all.into_iter().sum()",
        "build_failed",
        "slice::sort",
    );
}

const PICK: &str = "panics = \"k >= len(v)\"\n[[random]]\ninput = { v = \"vec(n, int(1, 9))\", k = \"int(0, n + 1)\" }";

#[test]
fn a_required_panic_is_an_answer() {
    let lesson = Lesson::new("", "pick(v: &[u8], k: usize) -> u8", PICK, "v[k]").sound();
    let (asserts, lenient) = ("assert!(k < v.len(), \"too far\"); v[k]", "v.get(k).copied().unwrap_or(0)");
    lesson.show().says("It must panic when `k >= len(v)`");
    lesson.grades(asserts, "passed", "");
    let report = lesson.grades(lenient, "wrong_answer", r#""expected":"a panic""#);
    assert_eq!(
        (input(&report).as_str(), &report["summary"]),
        ("v = [], k = 0", &"it must panic here, but it returned".into())
    );
    lesson.grades("if k < v.len() { v[k] } else { todo!() }", "not_attempted", "todo!()");
    lesson.grades("if k < v.len() { v[k] } else { std::process::abort() }", "crashed", "aborted");
    lesson.grades("assert!(k + 1 < v.len()); v[k]", "crashed", "assertion failed");
    lesson.hand_out().exits(0);
    lesson.handout_grades(asserts, "passed", "");
    lesson.handout_grades(lenient, "wrong_answer", "a panic");
}

#[test]
fn the_reference_must_panic_where_the_spec_says_and_nowhere_else() {
    let lesson = Lesson::new("", "pick(v: &[u8], k: usize) -> u8", PICK, "v[k + 1]");
    lesson.prove().exits(2).says("the reference fails on an input");
    lesson.write("course/reference", "v.get(k).copied().unwrap_or(0)").prove().exits(2).says("it returns on an input");
    lesson.spec(&PICK.replace(">= len(v)", "> 10^9")).prove().exits(2).says("no case meets `panics`");
}
