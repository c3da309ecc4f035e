//! Bounds in several variables.

use crate::author::{add_exercise, new_course};
use crate::support::{Desk, assert_verdict, repo};

const SIGNATURE: &str = "knapsack(items: &[(usize, u64)], capacity: usize) -> u64";
const RIGHT: &str = "let mut best = vec![0; capacity + 1];
    for &(weight, value) in items {
        for room in (weight..=capacity).rev() { best[room] = best[room].max(best[room - weight] + value) }
    }
    best[capacity]";

/// The first example of the manual's page.
fn documented() -> String {
    let page = std::fs::read_to_string(repo("docs/variables.md")).unwrap();
    page.split("```").nth(1).unwrap().trim_start_matches("toml").to_owned()
}

fn course(spec: &str) -> Desk {
    let desk = new_course();
    add_exercise(&desk, SIGNATURE, spec, RIGHT);
    desk
}

fn prove(desk: &Desk) -> crate::support::Outcome {
    desk.grader(&["course", "check", "course", "--only", "knapsack", "--seeds", "1"])
}

#[test]
fn the_documented_recipe_grows_each_variable_alone_and_in_a_handout() {
    let desk = course(&documented());
    prove(&desk).exits(0).says("O(N * W)").says("0 errors, 0 warnings");
    let shown = desk.grader(&["show", "knapsack", "--course", "course"]);
    shown.says("where N is the number of items and W is the number of units of capacity").says("Memory in O(W)");
    desk.grader(&["course", "handout", "course", "--out", "handout", "--only", "knapsack"]).exits(0);
    let rescans = "for end in 0..items.len() { assert!(items[..end].iter().all(|item| item.0 > 0)) }";
    for (start, verdict, words) in [
        ("", "passed", "memory: about 8n + "),
        (rescans, "wrong_complexity", "too fast on light items (n items and 8 units of capacity)"),
        (rescans, "wrong_complexity", "O(N * W), here O(n)"),
        ("let items = &items.to_vec();", "wrong_complexity", "O(W), here O(1)"),
    ] {
        desk.write("work/src/knapsack.rs", format!("pub fn {SIGNATURE} {{\n{start}\n{RIGHT}\n}}\n"));
        for course in ["course", "handout"] {
            let report = desk.grader(&["check", "work", "--course", course, "--only", "knapsack", "--format", "json"]);
            assert_verdict(&report.json(), "knapsack", verdict, words);
        }
    }
}

#[test]
fn a_variable_may_be_named_n_or_after_its_parameter_and_have_a_budget() {
    let spec = documented().replace('N', "n").replace('W', "capacity");
    let desk = course(&spec.replace("[memory]", "[memory]\nbudget = \"8 * capacity + 2000\""));
    prove(&desk).exits(0).says("O(n * capacity)").says("0 errors, 0 warnings");
    desk.write(
        "course/exercises/knapsack.toml",
        desk.read("course/exercises/knapsack.toml").replace("8 * cap", "4 * cap"),
    );
    prove(&desk).exits(1).says("and here n = 8 and capacity = 512");
}

#[test]
fn a_size_that_is_a_product_stays_affordable() {
    let spec = r#"size = "len(items) * capacity"
[[random]]
input = { items = "vec(n, (int(1, 8), int(1, 100)))", capacity = "n" }
[complexity]
bound = "n"
"#;
    prove(&course(spec)).exits(0).says("0 errors, 0 warnings");
}

#[test]
fn a_mistake_in_the_spec_is_named() {
    let family = "[[family]]";
    for (from, to, words) in [
        ("capacity = \"W\"", "capacity = \"max(W, N)\"", "`W` does not grow as declared on light items (n items and 8"),
        ("\"N * W\"", "\"N * C\"", "not one of `N`, `W`"),
        (family, "[[family]]\ngrow = { N = \"n\" }", "does not say what `W` is"),
        (family, "[[family]]\ngrow = { N = 3, W = 4 }", "nothing grows"),
        (family, "[[family]]\ngrow = { N = \"n\", X = 4 }", "there is no variable `X`"),
        ("N = {", "items = {", "is a parameter, and no number"),
        ("[variables]", "size = \"capacity\"\n[variables]", "remove `size`"),
    ] {
        prove(&course(&documented().replace(from, to))).exits(2).says(words);
    }
}
