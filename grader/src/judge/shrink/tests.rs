use proptest::prelude::*;

use super::*;
use crate::course::expr::{Expr, Rng, Scope};
use crate::course::signature::fixture;
use crate::course::spec::Exercise;
use crate::course::spec::structure::Call;
use crate::judge::display;
use crate::sys::digest::Digest;

/// Shrinks `start` for as long as `fails` holds of `x`, the tuple of arguments.
fn shrunk(parameters: &str, start: &str, fails: &str) -> String {
    let signature = fixture::signature(parameters);
    let (ty, tags) = (signature.input(), signature.tags());
    let eval = |text: &str, x: &Value| {
        Scope::new(Rng::new(Digest::of("")), [("x", x)]).eval(&Expr::parse_with(text, &tags).unwrap())
    };
    let start = ty.fit(eval(start, &Value::Int(0)).unwrap()).unwrap();
    assert_eq!(eval(fails, &start), Ok(Value::Bool(true)));
    let fails = |x: &Value| ty.check(x).is_ok() && eval(fails, x) == Ok(Value::Bool(true));
    let mut test = |x: &Value| if fails(x) { Reply::Fails } else { Reply::Other };
    display::argument(&shrink(start, &ty, &mut test), &ty)
}

#[test]
fn a_threshold_is_found_exactly() {
    assert_eq!(shrunk("n: u64", "[2^63 + 12345]", "x[0] >= 2^32"), "(4294967296)");
    assert_eq!(shrunk("a: &[i8]", "[vec(1000, int(1, 9))]", "len(x[0]) > 256"), "([0 (x257)])");
}

#[test]
fn square_matrices_stay_square() {
    let square =
        "len(x[0]) % 2 == 1 && len(x[0]) > 1 && all(x, |m| len(m) == len(x[0]) && all(m, |row| len(row) == len(m)))";
    let zeros = "[[0, 0, 0], [0, 0, 0], [0, 0, 0]]";
    assert_eq!(
        shrunk("a: &[Vec<i8>], b: &[Vec<i8>]", "vec(2, vec(11, vec(11, int(1, 9))))", square),
        format!("({zeros}, {zeros})")
    );
}

#[test]
fn equal_items_shrink_together() {
    let twice = "is_sorted(x[0]) && x[1] > 1 && sum(vec(len(x[0]), |i| if(x[0][i] == x[1], 1, 0))) > 1";
    assert_eq!(shrunk("a: &[i8], b: i8", "([-5, 7, 40, 40, 40, 90], 40)", twice), "([2, 2], 2)");
}

#[test]
fn a_subtree_takes_the_place_of_its_parent() {
    let tree = "[nest(200, 'random', Leaf(int(1, 9)), |a, b| Sum(a, b))]";
    let sum = "(Tree::Sum(Box::new(Tree::Leaf(0)), Box::new(Tree::Leaf(0))))";
    assert_eq!(shrunk("a: Tree", tree, "nodes(x) > 1"), sum);
    let chain = "[nest(3000, 'left', none, |a, b| some(Chain { item: 5, next: a }))]";
    let pair = "(Some(Box::new(Chain { item: 0, next: Some(Box::new(Chain { item: 0, next: None })) })))";
    assert_eq!(shrunk("a: Option<Box<Chain>>", chain, "nodes(x) > 1"), pair);
}

#[test]
fn floats_become_round() {
    let close = "len(x[0]) > 1 && x[0][1] > 4.2 && x[0][1] < 4.8";
    assert_eq!(shrunk("a: &[f64]", "[[0.123, 4.5678, -77.7]]", close), "([0.0, 4.6])");
    assert_eq!(shrunk("a: f64, b: f32", "(f64::NAN, 12345.678)", "x[1] > 999"), "(0.0, 1000.0)");
}

#[test]
fn a_connected_graph_loses_vertices_and_stays_connected() {
    let start = "(30, weighted(connected(30, 60), int(1, 9)))";
    let fails = "x[0] > 2 && is_connected(x[0], x[1])";
    let small = shrunk("n: usize, edges: &[(usize, usize, u64)]", start, fails);
    assert!(small.starts_with("(3, [(") && small.matches('(').count() == 3, "{small}");
}

#[test]
fn adjacency_lists_lose_single_edges() {
    let valid = "x[1] < len(x[0]) && all(x[0], |row| all(row, |to| to < len(x[0])))";
    let fails = format!("{valid} && len(filter(x[0][x[1]], |to| to != x[1])) > 0");
    let small = shrunk("lists: &[Vec<usize>], source: usize", "(adjacency(20, connected(20, 50)), 0)", &fails);
    assert_eq!(small, "([[1], []], 0)");
}

#[test]
fn an_array_keeps_its_length() {
    assert_eq!(shrunk("a: Vec<[u8; 2]>", "[vec(9, [4, 5])]", "len(x[0]) > 0"), "([[0, 0]])");
}

fn list(items: &[i128]) -> Value {
    Value::List(vec![Value::List(items.iter().copied().map(Value::Int).collect())])
}

const STACK: &str = r#"version = 1
title = "Stack"
structure = "Stack"
points = 1
statement = "A stack."
state = { size = 0 }
workload = [{ name = "when it fills", calls = ["new()", "n: push | pop"] }]
method = [
  { signature = "fn new() -> Self" },
  { signature = "fn push(&mut self, item: u8)", input = { item = "int(0, 99)" }, then = { size = "size + 1" }, bound = "1" },
  { signature = "fn pop(&mut self) -> u8", requires = ["size > 0"], then = { size = "size - 1" }, bound = "1" },
]
"#;

proptest! {
    #![proptest_config(crate::testing::seeded(64))]

    #[test]
    fn only_the_items_that_matter_are_left(mut items in prop::collection::vec(0..1000i128, 0..30), least in 1..1000i128, times in 1..4usize) {
        items.extend(vec![999; times]);
        let fails = |x: &Value| x.items()[0].items().iter().filter(|item| **item >= Value::Int(least)).count() >= times;
        let mut test = |x: &Value| if fails(x) { Reply::Fails } else { Reply::Other };
        prop_assert_eq!(shrink(list(&items), &fixture::signature("a: &[i64]").input(), &mut test), list(&vec![least; times]));
    }

    /// Here an input fails by its digest, so there is no pattern for the shrinker to find.
    #[test]
    fn the_result_is_the_last_input_that_failed(items in prop::collection::vec(-99..99i128, 0..40), mut budget in 0..300u32) {
        let (mut last, ty) = (list(&items), fixture::signature("a: &[i64]").input());
        let result = shrink(last.clone(), &ty, &mut |candidate| {
            assert!(candidate.items()[0].items().len() <= last.items()[0].items().len());
            let Some(left) = budget.checked_sub(1) else { return Reply::Stop };
            budget = left;
            if Digest::of(crate::run::wire::encode(candidate, &ty)).bytes()[0] >= 64 {
                return Reply::Other;
            }
            last = candidate.clone();
            Reply::Fails
        });
        prop_assert_eq!(result, last);
    }

    #[test]
    fn calls_shrink_to_the_fewest_that_the_spec_allows(seed: u64, pops in 1..4usize) {
        let exercise = Exercise::parse("exercises/stack.toml".as_ref(), STACK, &Default::default()).unwrap();
        let caller = exercise.families[0].recipe.caller().unwrap();
        let mut best = caller.draw(40, Rng::new(Digest::of(seed.to_string()))).unwrap();
        let count = |calls: &[Call], method: usize| calls.iter().filter(|call| call.method == method).count();
        prop_assume!(count(&best.calls, 2) >= pops);
        let methods = exercise.signature.methods();
        calls::shrink(best.clone(), None, exercise.rules.as_ref().unwrap(), &mut |candidate| {
            let made = &candidate.calls;
            assert!((0..=made.len()).all(|end| count(&made[..end], 1) >= count(&made[..end], 2)), "{made:?}");
            let sent = crate::run::calls::encode(candidate, None, methods);
            assert_eq!(crate::run::calls::decode(&sent, methods).as_ref(), Some(candidate));
            if count(made, 2) < pops {
                return Reply::Other;
            }
            best = candidate.clone();
            Reply::Fails
        });
        prop_assert_eq!(best.calls.len(), 1 + 2 * pops);
        prop_assert!(best.calls.iter().flat_map(|call| &call.arguments).all(|value| *value == Value::Int(0)));
    }
}
