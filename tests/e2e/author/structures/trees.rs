//! Floats, ties and texts.

use super::{Lesson, calls};

const POINTS_SPEC: &str = r#"structure = "Points"
[[method]]
signature = "fn new() -> Self"
[[method]]
signature = "fn insert(&mut self, point: (f64, f64))"
input = { point = "(int(0, 3), int(0, 3))" }
[[method]]
signature = "fn nearest(&self, to: (f64, f64)) -> Option<(f64, f64)>"
input = { to = "(int(0, 6) / 2.0, int(0, 6) / 2.0)" }
checker = "checkers::nearest"
checker_sees = "insert"
[[method]]
signature = "fn left_of(&self, x: f64) -> Vec<(f64, f64)>"
input = { x = "real(0, 3)" }
any_order = true
"#;

const POINTS: &str = "pub struct Points(Vec<(f64, f64)>);
impl Points {
    pub fn new() -> Self { Self(Vec::new()) }
    pub fn insert(&mut self, point: (f64, f64)) { self.0.push(point) }
    pub fn nearest(&self, to: (f64, f64)) -> Option<(f64, f64)> {
        let distance = |point: &(f64, f64)| (point.0 - to.0).hypot(point.1 - to.1);
        self.0.iter().copied().min_by(|a, b| distance(a).total_cmp(&distance(b)))
    }
    pub fn left_of(&self, x: f64) -> Vec<(f64, f64)> { self.0.iter().copied().filter(|point| point.0 < x).collect() }
}";

#[test]
fn a_checker_settles_ties_with_the_earlier_calls() {
    let lesson = Lesson::new(POINTS_SPEC, POINTS);
    let page = std::fs::read_to_string(crate::support::repo("docs/structures.md")).unwrap();
    let checker = page.split("```rust").nth(1).and_then(|rest| rest.split("```").next()).unwrap();
    lesson.desk.write("course/reference/src/checkers.rs", checker);
    lesson.hand_out();
    let backwards = [("self.0.push(point)", "self.0.insert(0, point)")];
    // As near as the right point, but not one of the set.
    let mirrored = [("distance(b)))", "distance(b))).map(|p| (2.0 * to.0 - p.0, p.1))")];
    for course in ["course", "handout"] {
        lesson.grades(course, &backwards, "passed", "");
        lesson.grades(course, &mirrored, "wrong_answer", "other answers than the one shown");
    }
    lesson.grades("course", &[("point.0 < x", "point.1 < x")], "wrong_answer", "in any order");
}

const TRIE_SPEC: &str = r#"structure = "Trie"
[[method]]
signature = "fn new() -> Self"
[[method]]
signature = "fn insert(&mut self, word: &str)"
input = { word = "text(int(0, 3), 'abé')" }
bound = "amortised log n"
[[method]]
signature = "fn starting_with(&self, prefix: &str) -> usize"
input = { prefix = "text(int(0, 3), 'abé')" }
bound = "amortised log n"
[[workload]]
name = "on random words"
let = { words = "vec(n, text(8, 'abcd'))" }
calls = ["n: insert(words[i])", "n: starting_with(words[i])"]
sizes = { to = 2048 }
"#;

const TRIE: &str = "#[derive(Default)]
pub struct Trie { words: usize, next: std::collections::BTreeMap<char, Trie>, all: Vec<String> }
impl Trie {
    pub fn new() -> Self { Self::default() }
    pub fn insert(&mut self, word: &str) {
        self.all.push(word.to_owned());
        word.chars().fold(self, |node, c| { node.words += 1; node.next.entry(c).or_default() }).words += 1;
    }
    pub fn starting_with(&self, prefix: &str) -> usize {
        prefix.chars().try_fold(self, |node, c| node.next.get(&c)).map_or(0, |node| node.words)
    }
}";

#[test]
fn a_trie_takes_texts() {
    let lesson = Lesson::new(TRIE_SPEC, TRIE);
    lesson.prove();
    let report = lesson.grades("course", &[(".words += 1;\n", ";\n")], "wrong_answer", "");
    assert_eq!(calls(&report), r#"let mut a = Trie::new(); a.insert(""); assert_eq!(a.starting_with(""), 1);"#);
    let scans =
        [("prefix.chars()", "return self.all.iter().filter(|it| it.starts_with(prefix)).count(); prefix.chars()")];
    assert_eq!(lesson.grades("course", &scans, "wrong_complexity", "about n a call")["location"]["line"], 10);
    lesson
        .desk
        .grader(&["profile", "it", "work", "--course", "course"])
        .says("in all calls of `insert` and `starting_with`");
}
