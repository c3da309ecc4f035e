use std::path::Path;

use proptest::prelude::*;
use proptest::{collection::vec, sample::select};

use super::*;
use crate::course::bound::Class;
use crate::course::expr::Rng;
use crate::course::spec::{Exercise, Recipe};
use crate::course::value::Value;
use crate::error::Result;
use crate::judge::shrink::{self, Reply};
use crate::sys::digest::Digest;
use crate::sys::files::Tree;
use crate::testing::seeded;

const SPEC: &str = r#"version = 1
title = "Stack"
structure = "Stack<T>"
points = 2
statement = "A stack with room for so many items."
state = { size = 0 }
cases = [{ calls = "new(2), push(1), b.push(2), pop()" }]

[[method]]
signature = "fn new(room: usize) -> Self"
input = { room = "int(1, 9)" }

[[method]]
signature = "fn push(&mut self, item: T)"
input = { item = "int(0, 99)" }
requires = ["size < room"]
then = { size = "size + 1" }
bound = "amortised 1"

[[method]]
signature = "fn pop(&mut self) -> T"
panics = "size == 0"
then = { size = "size - 1" }
bound = "1"

[[workload]]
name = "when it fills"
calls = ["new(n)", "n: push(i)", "n: push | pop"]
"#;

fn parse(text: &str) -> Result<Exercise> {
    Exercise::parse(Path::new("exercises/stack.toml"), text, &Tree::new())
}

fn draw(recipe: &Recipe, n: u64, seed: usize) -> Result<Sequence> {
    recipe.caller().unwrap().draw(n, Rng::new(Digest::of(seed.to_string())))
}

/// Follows the stack without the spec's help. Gives whether the last call pops an empty one.
fn is_valid_and_panics(calls: &[Call]) -> bool {
    let mut stacks = [None::<(i128, i128)>; 2];
    for (index, call) in calls.iter().enumerate() {
        match (call.method, &mut stacks[call.object], &call.arguments[..]) {
            (0, stack @ None, [Value::Int(room)]) => *stack = Some((0, *room)),
            (1, Some((size, room)), _) if *size < *room => *size += 1,
            (2, Some((0, _)), _) if index + 1 == calls.len() => return true,
            (2, Some((size @ 1.., _)), _) => *size -= 1,
            _ => panic!("call {index} is not allowed in {calls:?}"),
        }
    }
    false
}

#[test]
fn random_sequences_keep_to_the_conditions_and_use_both_objects() {
    let group = &parse(SPEC).unwrap().random[0];
    let all = group.sizes.iter().enumerate().map(|(seed, &n)| draw(&group.recipe, n, seed).unwrap());
    let all: Vec<Sequence> = all.collect();
    all.iter().for_each(|sequence| assert_eq!(is_valid_and_panics(&sequence.calls), sequence.ends_in_panic));
    let count = |test: fn(&Sequence) -> bool| all.iter().filter(|sequence| test(sequence)).count();
    assert!((5..40).contains(&count(|sequence| sequence.ends_in_panic)));
    assert!((25..75).contains(&count(|sequence| sequence.calls.iter().any(|call| call.object == 1))));
}

#[test]
fn shrinking_keeps_to_the_conditions() {
    let exercise = parse(SPEC).unwrap();
    let mut best = draw(&exercise.families[0].recipe, 60, 0).unwrap();
    // It fails once it has popped twice.
    shrink::calls::shrink(best.clone(), None, exercise.rules.as_ref().unwrap(), &mut |candidate| {
        if is_valid_and_panics(&candidate.calls) || candidate.calls.iter().filter(|it| it.method == 2).count() < 2 {
            return Reply::Other;
        }
        best = candidate.clone();
        Reply::Fails
    });
    assert_eq!(best.calls.len(), 5, "{best:?}");
    assert!(best.calls.iter().flat_map(|call| &call.arguments).all(|value| *value <= Value::Int(2)), "{best:?}");
}

#[test]
fn a_workload_gives_a_family_for_each_bound() {
    let families = parse(SPEC).unwrap().families;
    assert_eq!(
        Vec::from_iter(families.iter().map(|family| format!("{} {}", family.bound, family.name))),
        ["O(n) in all calls of `push` when it fills", "O(1) in the costliest call of `pop` when it fills"]
    );
}

#[test]
fn a_workload_that_breaks_a_condition_is_refused_with_its_line() {
    for (to, words) in [
        ("n: push", "`push` breaks the precondition `size < room`"),
        ("n + 1: pop", "`pop` would have to panic"),
        ("n * n: pop, push", "keep them in step with n"),
    ] {
        let exercise = parse(&SPEC.replace("n: push | pop", to).replace("bound = \"1\"", "")).unwrap();
        let error = draw(&exercise.families[0].recipe, 100, 0).unwrap_err().to_string();
        assert!(error.starts_with("exercises/stack.toml:28: ") && error.contains(words), "{error}");
    }
}

#[test]
fn a_mistake_gets_its_line_and_cause() {
    for (from, to, line, words) in [
        ("Stack<T>", "Stack<T, U>", 3, "at most one type parameter"),
        ("points = 2", "points = 2\nmemory.retained_budget = \"9 * sise\"", 5, "did you mean `size`?"),
        ("structure =", "signature =", 9, "is a key of a data structure"),
        ("points = 2", "points = 2\npanics = \"size == 0\"", 5, "move it into a [[method]]"),
        ("b.push(2)", "b.puhs(2)", 7, "did you mean `push`?"),
        ("b.push(2)", "c.push(2)", 7, "not a call such as"),
        ("push(1)", "push(1, 2)", 7, "the number of arguments is 2, and not 1"),
        ("usize) -> Self", "usize)", 10, "is a constructor and returns `Self`"),
        ("item: T)", "item: &mut T)", 14, "cannot be `&mut`"),
        ("input = { item = \"int(0, 99)\" }", "", 14, "no value is given for the parameter `item`"),
        ("size < room", "size < rom", 16, "did you mean `room`?"),
        ("{ size = \"size + 1\" }", "{ sise = \"size + 1\" }", 17, "did you mean `size`?"),
        ("amortised 1", "amortised 2^n", 18, "exponential"),
        ("n: push | pop", "n: push", 21, "no [[workload]] that is not hidden calls it"),
        ("[\"new(n)\", \"n: push(i)\", \"n: push | pop\"]", "[\"push, pop\"]", 26, "does not grow"),
    ] {
        assert!(SPEC.contains(from), "{from}");
        let error = parse(&SPEC.replacen(from, to, 1)).err().unwrap_or_else(|| panic!("{to} was accepted")).to_string();
        assert!(error.starts_with(&format!("exercises/stack.toml:{line}: ")) && error.contains(words), "{to}: {error}");
    }
}

#[test]
fn parts_cover_each_method_once() {
    let part = |name: &str, keys: &str| format!("[[part]]\nname = \"{name}\"\npoints = 0.5\n{keys}\n");
    let time = |methods: &str| part(methods, &format!("covers = [\"time\"]\nmethods = [\"{methods}\"]"));
    let spec =
        [SPEC, &part("in", "covers = [\"push\"]"), &part("out", "covers = [\"pop\"]"), &time("push"), &time("pop")];
    let spec = spec.concat();
    assert_eq!(parse(&spec).unwrap().parts[1].needs, ["in"]);
    for (from, to, words) in [
        ("covers = [\"pop\"]", "covers = [\"new\"]", "no part covers `pop`"),
        ("methods = [\"pop\"]", "methods = [\"push\"]", "the time of `push` is covered twice"),
        ("methods = [\"pop\"]", "methods = [\"new\"]", "`new` has no bound"),
        ("covers = [\"time\"]\nmethods = [\"pop\"]", "covers = [\"new\"]", "no part covers the time of `pop`"),
    ] {
        let error = parse(&spec.replacen(from, to, 1)).err().unwrap_or_else(|| panic!("{to} was accepted")).to_string();
        assert!(error.contains(words), "{to}: {error}");
    }
}

#[test]
fn a_workload_of_too_many_items_names_its_n_and_the_key_that_lowers_it() {
    let exercise = parse(&format!("{SPEC}let = {{ items = 'vec(n^3, 0)' }}")).unwrap();
    let error = draw(&exercise.families[0].recipe, 256, 0).unwrap_err().to_string();
    assert!(error.contains("for n = 256: it makes more than 3000000 items") && error.contains("`sizes`"), "{error}");
}

const LOG: &str = r#"version = 1
title = "Log"
structure = "Log"
points = 1
statement = "It takes any call."
method = [
  { signature = "fn new() -> Self" },
  { signature = "fn add(&mut self, text: &str, turn: u8) -> u8", input = { text = "''", turn = 0 } },
]
"#;

proptest! {
    #![proptest_config(seeded(128))]

    /// The texts are of the marks that split a script.
    #[test]
    fn a_script_makes_the_calls_that_it_names(
        phases in vec((0..4i128, vec((0..2usize, "[a,;:|()'\\[ ]{0,4}|[\",)]{0,3}"), 1..4)), 1..4),
        separator in select(&[",", "; ", " , "][..]),
    ) {
        let call = |(object, text): &(usize, String)| {
            let quote = if text.contains('"') { '\'' } else { '"' };
            format!("{}.add({quote}{text}{quote}, i)", OBJECTS[*object])
        };
        let phase = |(turns, calls): &(i128, Vec<_>)| format!("{turns}: {}", Vec::from_iter(calls.iter().map(call)).join(separator));
        let script = toml::Value::from(Vec::from_iter(phases.iter().map(phase)));
        let exercise = parse(&format!("{LOG}[[cases]]\ncalls = {script}")).map_err(|error| TestCaseError::fail(error.to_string()))?;

        let mut expected: Vec<Call> = Vec::new();
        for (turn, calls) in phases.iter().flat_map(|(turns, calls)| (0..*turns).map(move |turn| (turn, calls))) {
            for (object, text) in calls.iter().cloned() {
                if expected.iter().all(|call| call.object != object) {
                    expected.push(Call { method: 0, object, arguments: Vec::new() });
                }
                expected.push(Call { method: 1, object, arguments: vec![Value::Text(text), Value::Int(turn)] });
            }
        }
        prop_assert_eq!(draw(&exercise.edge_cases[0].recipe, 0, 0).unwrap().calls, expected);
    }

    #[test]
    fn the_word_of_a_bound_may_stand_on_either_side(
        word in select(&["amortised", "Amortized", "expected", "worst-case", "Worst case", ""][..]),
        (power, logs) in (0..5u8, 0..3u8),
        form in select(&["W C", "W O(C)", "O(C), W", "Θ(C) W"][..]),
    ) {
        let class = Class::of(f64::from(power) / 2.0, logs.into());
        let bound = cost::CallBound::parse(&form.replace('C', &class.to_string()).replace('W', word)).unwrap();
        prop_assert_eq!((bound.class, bound.is_amortised), (class, word.ends_with("ed")));
    }
}
