//! Graphs, preconditions in Rust, checkers, and sizes in words.

use super::lesson::{Lesson, input};

const SPANNING: &str = r#"size = "vertices + len(edges)"
requires = ["vertices >= 1", "rules::is_connected"]
[[random]]
from = 1
input = { vertices = "n", edges = "weighted(connected(n, 2 * n), int(1, 9))" }
[complexity]
bound = "n log n""#;

/// It panics on an edge to a vertex that is not there, which shrinking will try.
const IS_CONNECTED: &str = "pub fn is_connected(vertices: usize, edges: &[(usize, usize, u64)]) -> bool {
    let (mut next, mut seen, mut waiting) = (vec![vec![]; vertices], vec![false; vertices], vec![0]);
    for &(a, b, _) in edges { next[a].push(b); next[b].push(a) }
    while let Some(at) = waiting.pop() { if !std::mem::replace(&mut seen[at], true) { waiting.extend(&next[at]) } }
    !seen.contains(&false)
}";

const KRUSKAL: &str = "let (mut edges, mut parent, mut total): (_, Vec<usize>, _) = (edges.to_vec(), (0..vertices).collect(), 0);
    edges.sort_by_key(|edge| edge.2);
    for (a, b, weight) in edges {
        let [a, b] = [a, b].map(|mut at| { while parent[at] != at { parent[at] = parent[parent[at]]; at = parent[at] } at });
        if a != b { parent[a] = b; total += weight }
    }
    total";

#[test]
fn a_precondition_in_rust_holds_for_every_input_and_while_shrinking() {
    let lesson = Lesson::new("", "span(vertices: usize, edges: &[(usize, usize, u64)]) -> u64", SPANNING, KRUSKAL);
    lesson.desk.write("course/reference/src/rules.rs", IS_CONNECTED);
    let lesson = lesson.sound();
    // Wrong wherever there are three vertices, connected or not.
    let shown = input(&lesson.grades(&format!("{KRUSKAL} + u64::from(vertices > 2)"), "wrong_answer", ""));
    let edges: Vec<Vec<&str>> = shown.split('(').skip(1).map(|edge| edge.split(", ").take(2).collect()).collect();
    assert!(shown.starts_with("vertices = 3, ") && edges.len() == 2, "{shown}");
    let is_joined = |vertex| edges.iter().any(|ends| ends.contains(&vertex) && ends[0] != ends[1]);
    assert!(["0", "1", "2"].into_iter().all(is_joined), "{shown}");

    lesson.hand_out().exits(0);
    assert!(!lesson.desk.path("handout/reference/src/rules.rs").exists());
    lesson.handout_grades(KRUSKAL, "passed", "");
    lesson.spec(&SPANNING.replace("connected(n, 2 * n)", "graph(n, n / 2)"));
    lesson.prove().exits(2).says("breaks the precondition `rules::is_connected`");
}

#[test]
fn a_checker_is_never_asked_about_the_references_own_answer() {
    let spec = "checker = \"checks::is_even\"\n[[random]]\ninput.v = \"vec(n, int(0, 3))\"";
    let lesson = Lesson::new("", "even(v: &[u8]) -> Option<usize>", spec, "v.iter().position(|x| x % 2 == 0)");
    let checker = "pub fn is_even(v: &[u8], expected: &Option<usize>, given: &Option<usize>) -> bool {
        assert_ne!(expected, given);
        given.and_then(|at| v.get(at)).is_some_and(|x| x % 2 == 0)
    }";
    lesson.desk.write("course/reference/src/checks.rs", checker.replace("bool", "u8"));
    lesson.prove().exits(2).says("src/checks.rs");
    lesson.desk.write("course/reference/src/checks.rs", checker);
    let lesson = lesson.sound();
    lesson.hand_out().exits(0);
    lesson.handout_grades("v.iter().rposition(|x| x % 2 == 0)", "passed", "");
}

#[test]
fn students_read_the_size_in_words() {
    let random = "[[random]]\ninput.v = \"vec(n, 1)\"";
    let lesson = Lesson::new("", "count(v: &[u8]) -> usize", random, "v.iter().map(|_| 1).sum()");
    lesson.show().says("where n is the length of `v`.");
    let formula = format!("size = \"len(filter(v, |x| x > 0))\"\n{random}");
    lesson.spec(&formula).show().says("where n measures the size of `v`.");
    lesson.prove().exits(0).says("say it with `size_in_words`");
    lesson.spec(&format!("size_in_words = \"the number of items above 0\"\n{formula}"));
    lesson.sound().show().says("where n is the number of items above 0.");
}
