//! Methods that take or use up an object, and solutions that are not the type asked for.

use super::{Lesson, calls};

const SPEC: &str = r#"structure = "Bag<T: Ord>"
method = [
  { signature = "fn new() -> Self" },
  { signature = "fn from_vec(items: Vec<T>) -> Self", input = { items = "vec(3, int(0, 9))" }, bound = "n" },
  { signature = "fn add(&mut self, item: T)", input = { item = "int(0, 9)" } },
  { signature = "fn merge(&mut self, other: Self)", bound = "amortised 1" },
  { signature = "fn is_larger(&self, other: &Self) -> bool" },
  { signature = "fn into_items(self) -> Vec<T>", any_order = true },
]
workload = [{ name = "one by one", calls = ["from_vec(vec(n, 1))", "n: b.add(i), merge(b)"], sizes = { to = 1024 } }]
"#;

const BAG: &str = "pub struct Bag<T: Ord>(Vec<T>);
impl<T: Ord> Bag<T> {
    pub fn new() -> Self { Self(Vec::new()) }
    pub fn from_vec(items: Vec<T>) -> Self { Self(items) }
    pub fn add(&mut self, item: T) { self.0.push(item) }
    pub fn merge(&mut self, other: Self) { self.0.extend(other.0) }
    pub fn is_larger(&self, other: &Self) -> bool { self.0.len() > other.0.len() }
    pub fn into_items(self) -> Vec<T> { self.0 }
}";

#[test]
fn a_method_can_take_another_object() {
    let lesson = Lesson::new(SPEC, BAG);
    lesson.grades(
        "course",
        &[("impl<T: Ord>", "impl<T: Ord + Clone>"), ("{ self.0 }", "{ self.0.iter().rev().cloned().collect() }")],
        "passed",
        "",
    );
    let report =
        lesson.grades("course", &[("extend(other.0)", "extend(other.0.into_iter().skip(1))")], "wrong_answer", "");
    assert!(calls(&report).contains(".merge("), "{report:#}");
    lesson.passes_pasted(&report, "work/src/it.rs");
    let backwards =
        [("self.0.extend(other.0)", "let own = std::mem::replace(&mut self.0, other.0); self.0.extend(own)")];
    lesson.grades("course", &backwards, "wrong_complexity", "in all calls of `merge`");
    lesson.grades(
        "course",
        &[("{ Self(items) }", "{ let mut all = Vec::new(); for it in items { all.insert(0, it) } Self(all) }")],
        "wrong_complexity",
        "`from_vec`",
    );
}

#[test]
fn a_missing_or_changed_item_is_named() {
    let lesson = Lesson::new(SPEC, BAG);
    lesson.grades(
        "course",
        &[("struct Bag", "struct Sack"), ("> Bag", "> Sack")],
        "not_attempted",
        "has no type `Bag`",
    );
    lesson.grades("course", &[("fn add", "fn put")], "not_attempted", "`Bag` has no method `add`");
    lesson.grades("course", &[("pub fn add", "fn add")], "build_failed", "`Bag::add` must be `pub`");
    lesson.grades("course", &[("pub struct", "struct")], "build_failed", "`Bag` must be `pub`");
    lesson.grades(
        "course",
        &[("impl<T: Ord>", "impl<T: Ord + std::ops::Add>")],
        "build_failed",
        "the only bounds that you may add",
    );
    let report =
        lesson.grades("course", &[("is_larger(&self", "is_larger(&mut self")], "build_failed", "not declared as asked");
    assert_eq!(report["diff"]["actual"], "pub fn is_larger(&mut self, other: &Self) -> bool");
    assert_eq!(report["location"]["line"], 7);
}

#[test]
fn state_that_objects_share_is_caught_and_nothing_is_dropped() {
    let spec = "structure = \"Counter\"\nmethod = [{ signature = \"fn new() -> Self\" }, { signature = \"fn next(&mut self) -> u32\" }]";
    let counter = "pub struct Counter(u32); impl Counter { pub fn new() -> Self { Self(0) } pub fn next(&mut self) -> u32 { self.0 += 1; self.0 } }";
    let lesson = Lesson::new(spec, counter);
    lesson.grades(
        "course",
        &[("impl Counter", "impl Drop for Counter { fn drop(&mut self) { panic!() } } impl Counter")],
        "passed",
        "",
    );
    let shared = [
        ("pub struct", "thread_local!(static ALL: std::cell::Cell<u32> = Default::default()); pub struct"),
        ("self.0 += 1; self.0", "ALL.set(ALL.get() + 1); ALL.get()"),
    ];
    lesson.grades("course", &shared, "wrong_answer", "it takes two objects to fail");
}
