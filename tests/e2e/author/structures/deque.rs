//! State, required panics, memory, and credit by method.

use super::{Lesson, calls};

const SPEC: &str = r#"structure = "Deque<T>"
state = { size = 0 }
method = [
  { signature = "fn new() -> Self" },
  { signature = "fn push_back(&mut self, item: T)", input = { item = "int(0, 99)" }, then = { size = "size + 1" }, bound = "amortised 1" },
  { signature = "fn pop_front(&mut self) -> T", panics = "size == 0", then = { size = "size - 1" }, bound = "amortised 1" },
  { signature = "fn iter(&self) -> impl Iterator<Item = &T>" },
  { signature = "fn len(&self) -> usize", bound = "1" },
]
workload = [
  { name = "as it fills", calls = ["n: push_back(i), len"], sizes = { to = 2048 }, measures = ["len"] },
  { name = "as it empties", calls = ["n: push_back(i)", "n: pop_front"], sizes = { to = 2048 }, retained = "1", retained_at_end = true },
]
memory = { retained = "n", retained_budget = "64 * n + 256" }
part = [
  { name = "ends", points = 3, covers = ["push_back", "pop_front"] },
  { name = "iter", points = 1, covers = ["iter"] },
  { name = "len", points = 1, covers = ["len"] },
  { name = "quick ends", points = 2, covers = ["time"], methods = ["push_back", "pop_front"], needs = ["ends"] },
  { name = "quick len", points = 1, covers = ["time"], methods = ["len"], needs = ["ends", "len"] },
  { name = "memory", points = 2, covers = ["memory"], needs = ["ends"] },
]
"#;

const DEQUE: &str = "pub struct Deque<T>(std::collections::VecDeque<T>);
impl<T> Deque<T> {
    pub fn new() -> Self { Self(Default::default()) }
    pub fn push_back(&mut self, item: T) { self.0.push_back(item) }
    pub fn pop_front(&mut self) -> T {
        if 4 * self.0.len() < self.0.capacity() { self.0.shrink_to(2 * self.0.len()) }
        self.0.pop_front().unwrap()
    }
    pub fn iter(&self) -> impl Iterator<Item = &T> { self.0.iter() }
    pub fn len(&self) -> usize { self.0.len() }
}";
const NEW: &str = "let mut a = Deque::<i64>::new();";

#[test]
fn a_failure_is_the_shortest_sequence_and_can_be_pasted_into_a_test() {
    let lesson = Lesson::new(SPEC, DEQUE);
    let report =
        lesson.grades("course", &[("0.pop_front()", "0.pop_back()")], "wrong_answer", "`pop_front` gives a wrong");
    let pushes = |first, second| {
        format!("{NEW} a.push_back({first}); a.push_back({second}); assert_eq!(a.pop_front(), {first});")
    };
    assert!([pushes(0, 1), pushes(1, 0)].contains(&calls(&report)), "{report:#}");
    assert!(
        !lesson.passes_pasted(&report, "work/src/it.rs") && lesson.passes_pasted(&report, "course/reference/src/it.rs")
    );
    assert_eq!(report["score"], 0);

    let report = lesson.grades("course", &[("0.iter()", "0.iter().skip(1)")], "wrong_answer", "`iter`");
    assert_eq!(calls(&report), format!("{NEW} a.push_back(0); assert_eq!(a.iter().collect::<Vec<_>>(), vec![&0]);"));
    assert!(lesson.passes_pasted(&report, "course/reference/src/it.rs"));
    assert_eq!(report["score"], 9);
    for format in ["text", "markdown", "junit", "html"] {
        lesson
            .desk
            .grader(&["check", "work", "--course", "course", "--only", "it", "--format", format])
            .says("a.push_back(0);");
    }
}

#[test]
fn a_panic_is_due_at_its_own_call_only() {
    let lesson = Lesson::new(SPEC, DEQUE);
    let lenient = [("impl<T>", "impl<T: Default>"), ("unwrap()", "unwrap_or_default()")];
    let report = lesson.grades("course", &lenient, "wrong_answer", "`pop_front` must panic here");
    assert_eq!(calls(&report), format!("{NEW} a.pop_front();"));
    let early = [("{ self.0.push_back", "{ assert!(self.0.len() < 5); self.0.push_back")];
    let report = lesson.grades("course", &early, "crashed", "in `push_back`: panicked");
    assert_eq!(calls(&report), format!("{NEW} for _ in 0..5 {{ a.push_back(0); }} a.push_back(0);"));
    assert_eq!(report["location"]["line"], 4);
}

#[test]
#[ignore = "long: run by .ci/run"]
fn each_fault_costs_its_own_part_also_in_a_handout() {
    let lesson = Lesson::new(SPEC, DEQUE);
    lesson.prove();
    lesson.hand_out();
    for course in ["course", "handout"] {
        let score = |edit, verdict, words| lesson.grades(course, &[edit], verdict, words)["score"].clone();
        let len = "{ self.0.len() }";
        assert_eq!(
            score((len, "{ self.0.iter().filter(|_| true).count() }"), "wrong_complexity", "about n in one call"),
            9
        );
        assert_eq!(score((len, "{ todo!() }"), "not_attempted", "`len` reaches a `todo!()`"), 8);
        assert_eq!(score((len, "{ self.0.len().min(2) }"), "wrong_answer", "assert_eq!(a.len(), "), 8);
        assert_eq!(
            score(("4 * self.0.len() <", "4 * self.0.len() + 999_999 <"), "wrong_complexity", "retained memory"),
            8
        );
        assert_eq!(
            score(
                ("{ self.0.push_back", "{ self.0.reserve_exact(1); self.0.push_back"),
                "wrong_complexity",
                "about n a call"
            ),
            8
        );
    }
}

#[test]
fn a_budget_in_the_state_holds_after_every_call() {
    let spec = SPEC.replace("retained = \"n\", retained_budget = \"64 * n", "retained_budget = \"80 * size");
    let lesson = Lesson::new(&spec.replace(", retained = \"1\", retained_at_end = true", ""), DEQUE);
    lesson.desk.grader(&["show", "it", "--course", "course"]).says("retains at most `80 * size + 256` bytes");
    lesson.grades("course", &[], "passed", "");
    lesson.hand_out();
    let (shrinks, words) = ("4 * self.0.len() < self.0.capacity()", "the budget is 80 * size + 256 for each object");
    for (course, late) in [("course", "self.0.len() == 1"), ("handout", "64 * self.0.len() < self.0.capacity()")] {
        let report = lesson.grades(course, &[(shrinks, late)], "wrong_complexity", words);
        assert!(report["diff"]["note"].as_str().unwrap().contains("`a` has size = "), "{report:#}");
        assert_eq!((&report["score"], &report["location"]["line"]), (&8.into(), &4.into()), "{report:#}");
        let shown = report["input"].to_string();
        assert!(shown.contains("pop_") && !shown.contains("len()") && !shown.contains("(3)"), "{shown}");
    }
}

#[test]
fn doubling_fails_a_bound_on_every_call() {
    let lesson = Lesson::new(&SPEC.replacen("amortised 1", "worst-case 1", 1), DEQUE);
    lesson.grades("course", &[], "wrong_complexity", "outgrows its capacity");
}
