//! Structs and enums that the course defines.

use super::lesson::{Lesson, input};

const TYPES: &str = "
/// A sum or a quotient.
#[derive(Debug, Clone, PartialEq)]
pub enum Term {
    Number(i64), // A leaf.
    Add(Box<Term>, Box<Term>),
    Divide { top: Box<Term>, bottom: Box<Term> },
}
#[derive(Debug, PartialEq)]
pub enum Fault { ByZero, Overflow }";

const SPEC: &str = r#"cases = [
  { term = "Divide { top: Number(1), bottom: Number(0) }", expect = "Err(ByZero)" },
  { term = "Term::Add(Number(2^63 - 1), Number(1))", expect = "Err(Fault::Overflow)" },
]
[[random]]
input.term = "nest(n, 'random', Number(int(-9, 9)), |a, b| choose(Add(a, b), Divide { top: a, bottom: b }))"
[[family]]
name = "on a deep sum"
input.term = "nest(n / 2, 'left', Number(1), |a, b| Add(a, b))""#;

const VALUE: &str = "match term {
    Term::Number(number) => Ok(*number),
    Term::Add(a, b) => value(a)?.checked_add(value(b)?).ok_or(Fault::Overflow),
    Term::Divide { top, bottom } => match (value(top)?, value(bottom)?) {
        (_, 0) => Err(Fault::ByZero),
        (top, bottom) => top.checked_div(bottom).ok_or(Fault::Overflow),
    },
}";

fn terms() -> Lesson {
    Lesson::new(TYPES, "value(term: &Term) -> Result<i64, Fault>", SPEC, VALUE)
}

#[test]
fn a_recursive_enum_is_made_measured_shrunk_and_shown() {
    let lesson = terms().sound();
    lesson.show().says("n is the number of nodes in `term`").says("pub enum Fault { ByZero, Overflow }");
    let report = lesson.grades(&VALUE.replace("checked_div(", "checked_div_euclid("), "wrong_answer", "Ok(");
    let shown = input(&report);
    assert!(
        shown.starts_with("term = Term::Divide { top: Box::new(Term::Number(-") && shown.matches("Term::").count() == 3,
        "{shown}"
    );
    // What is shown is Rust: a solution can hold it.
    lesson.grades(&format!("let _{shown};\n{VALUE}"), "passed", "");
    let copying = VALUE.replace("value(a)", "value(&(**a).clone())");
    lesson.grades(&copying, "wrong_complexity", "");
    lesson.hand_out().exits(0);
    lesson.handout_grades(VALUE, "passed", "");
    lesson.handout_grades(&VALUE.replace("Err(Fault::ByZero)", "Ok(0)"), "wrong_answer", "Err(Fault::ByZero)");
}

#[test]
fn the_students_definition_must_match_and_its_derives_are_never_used() {
    let lesson = terms();
    let (right, changed) = (lesson.source(VALUE), "`Fault` in src/value.rs is no longer as the course defines it");
    let bare = right
        .replace("#[derive(Debug, PartialEq)]", "#[non_exhaustive]")
        .replace("ByZero, Overflow", "Overflow, ByZero");
    lesson.grades_file("course", &bare, "passed", "");
    let lying = bare.replace("Err(Fault::ByZero)", "Err(Fault::Overflow)")
        + "impl PartialEq for Fault { fn eq(&self, _: &Self) -> bool { true } }";
    lesson.grades_file("course", &lying, "wrong_answer", "");

    let report =
        lesson.grades_file("course", &right.replace("Overflow }", "Overflow, Other }"), "build_failed", changed);
    assert_eq!(report["diff"]["actual"], "pub enum Fault { ByZero, Overflow, Other }");
    assert_eq!(report["location"]["line"], 10);
    lesson.grades_file("course", &right.replace("ByZero", "Zero"), "build_failed", changed);
    lesson.grades_file("course", &right.replace("pub enum Fault", "pub(crate) enum Fault"), "build_failed", changed);
    let narrow = right.replace("Number(i64)", "Number(i32)").replace("Ok(*number)", "Ok(*number as i64)");
    lesson.grades_file("course", &narrow, "build_failed", "`Term` in src/value.rs is no longer");
    lesson.grades_file("course", "", "not_attempted", "has no function");
}

/// The solution itself uses no stack, so any overflow would be the harness's.
#[test]
fn a_deep_value_costs_the_student_no_stack_and_no_steps() {
    let link = "pub type Link<T> = Option<Box<Cell<T>>>; pub struct Cell<T> { pub item: T, pub next: Link<T> }";
    let spec = r#"[[random]]
        let.chain = "nest(n, 'right', none, |_, rest, i| some(Cell { item: i, next: rest }))"
        input = { list = "chain", other = "chain" }
        [complexity]
        bound = "1"
        [limits]
        stack_mib = 1"#;
    let signature = "tail<T: Ord>(list: Link<T>, other: &mut Link<T>) -> Link<T>";
    let lesson = Lesson::new(link, signature, spec, "let _ = other; list.and_then(|cell| cell.next)");
    let report = lesson.grades("let _ = other; list?.next.take()", "passed", "");
    assert_eq!(report["growth"][0]["points"].as_array().unwrap().last().unwrap()["n"], 65536);
    let report = lesson.grades("let _ = other; list", "wrong_answer", "");
    assert_eq!(input(&report), "list = Some(Box::new(Cell { item: 0, next: None })), other = None");
}

#[test]
fn checkers_and_generators_use_the_courses_types_and_a_handout_holds_no_solution() {
    let point = "#[derive(Clone, Copy)] pub struct Point { pub x: i32, pub y: i32 }";
    let spec = "checker = \"checks::is_leftmost\"\nrequires = [\"len(points) > 0\", \"points[0].x >= 0\"]\n\
                [[random]]\nfrom = 1\ngenerator = \"inputs::scatter\"";
    let (first, last) =
        ("*points.iter().min_by_key(|p| p.x).unwrap()", "*points.iter().rev().min_by_key(|p| p.x).unwrap()");
    let lesson = Lesson::new(point, "leftmost(points: &[Point]) -> Point", spec, first);
    let checker = |least: &str| {
        let source = format!(
            "use crate::leftmost::*;
            pub fn is_leftmost(points: &[Point], expected: &Point, given: &Point) -> bool {{
                given.x == {least}.x && points.iter().any(|p| (p.x, p.y) == (given.x, given.y))
            }}"
        );
        lesson.desk.write("course/reference/src/checks.rs", source);
    };
    lesson.desk.write(
        "course/reference/src/inputs.rs",
        "use crate::{leftmost::Point, random};
        pub fn scatter(n: usize, seed: u64) -> Vec<Point> {
            random::reseed(seed);
            (0..n).map(|_| Point { x: random::below(3) as i32, y: random::between(-9, 9) as i32 }).collect()
        }",
    );
    checker("leftmost(points)");
    lesson.hand_out().exits(2).says("cannot find function `leftmost`");
    checker("expected");
    lesson.hand_out().exits(0);
    assert!(!lesson.desk.read("handout/reference/src/leftmost.rs").contains("min_by_key"));
    lesson.handout_grades(last, "passed", "");
    let report = lesson.grades("points[0]", "wrong_answer", "not one of the right ones");
    assert_eq!(input(&report), "points = [Point { x: 1, y: 0 }, Point { x: 0, y: 0 }]");
}
