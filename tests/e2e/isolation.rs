//! One broken exercise costs only itself, and a crate may be laid out as its author likes.

use crate::support::{Desk, assert_verdict, exercise, reference};

const BOTH: &str = "horner,power";

/// `horner` is right, and has a local variable named like its neighbour.
fn desk() -> Desk {
    let desk = Desk::with_template(BOTH);
    desk.write("src/horner.rs", reference("horner") + "\nfn unused() { let power: u8 = 1; }");
    desk
}

#[test]
fn a_broken_module_leaves_the_others_graded() {
    let signature = "pub fn power<T: crate::ring::Ring>(x: T, n: u64) -> T";
    for (source, verdict, words) in [
        (format!("{signature} {{ x + }}"), "build_failed", "--> src/power.rs:1"),
        (format!("{signature} {{ (x }}"), "build_failed", "delimiter"),
        (format!("{signature} {{\n n }}"), "build_failed", "--> src/power.rs:2"),
        (format!("{signature} {{ crate::absent::f(x) }}"), "build_failed", "absent"),
        ("pub fn puissance() {}".to_owned(), "not_attempted", "has no function `power`"),
        (String::new(), "not_attempted", "has no function `power`"),
    ] {
        let desk = desk();
        desk.write("src/power.rs", &source);
        let report = desk.check(BOTH);
        assert_verdict(&report, "power", verdict, words);
        assert_verdict(&report, "horner", "passed", "");
        assert!(
            !report.to_string().contains("__grader") && !report.to_string().contains("grader-scratch"),
            "{report:#}"
        );
    }
    let desk = desk();
    std::fs::remove_file(desk.path("src/power.rs")).unwrap();
    let report = desk.check(BOTH);
    assert_verdict(&report, "power", "not_attempted", "there is no src/power.rs");
    assert_verdict(&report, "horner", "passed", "");
}

#[test]
fn a_changed_signature_is_shown_as_expected_against_found() {
    for found in [
        "pub fn power<T: Ring>(x: T, n: u32) -> T",
        "pub fn power(x: i64, n: u64) -> i64",
        "pub fn power<T: Ring + Into<i64>>(x: T, n: u64) -> T",
        "pub fn power<T: Ring>(x: T) -> T",
        "fn power<T: Ring>(x: T, n: u64) -> T",
    ] {
        let desk = desk();
        desk.write("src/power.rs", format!("use crate::ring::Ring;\n{found} {{ x }}"));
        let report = desk.check("power");
        assert_verdict(&report, "power", "build_failed", "signature");
        let power = exercise(&report, "power");
        assert_eq!(
            power["diff"],
            serde_json::json!({"expected": "pub fn power<T: Ring>(x: T, n: u64) -> T", "actual": found})
        );
        assert_eq!((&power["location"]["line"], power.get("diagnostics")), (&2.into(), None));
    }
}

#[test]
fn helpers_work_wherever_they_are_and_past_a_broken_neighbour() {
    let step = "pub fn step<T: crate::ring::Ring>(total: T, x: T, c: T) -> T { total * x + c }";
    let as_trait = "impl<T: crate::ring::Ring> crate::Step for T { fn step(self, x: T, c: T) -> T { self * x + c } }";
    let as_macro = "macro_rules! step { ($t:expr, $x:expr, $c:expr) => { $t * $x + $c } }";
    for (root, file, helper, call) in [
        ("mod util;", "src/util.rs", step, "crate::util::step(t, x, c)"),
        ("", "src/util/mod.rs", step, "super::util::step(t, x, c)"),
        ("mod util; pub use util::*;", "src/util.rs", step, "crate::step(t, x, c)"),
        ("#[path = \"odd-name.rs\"] mod util;", "src/odd-name.rs", step, "crate::util::step(t, x, c)"),
        (step, "src/main.rs", "fn main() {}", "crate::step(t, x, c)"),
        (
            "mod util; pub use {power::power, util::step as next};",
            "src/util.rs",
            step,
            "{ use crate::{next}; next(t, x, c) }",
        ),
        ("mod util; pub use crate::{power::power, util::step};", "src/util.rs", step, "crate::step(t, x, c)"),
        ("#[macro_use] mod macros;", "src/macros.rs", as_macro, "step!(t, x, c)"),
        (
            "mod impls; trait Step { fn step(self, x: Self, c: Self) -> Self; }",
            "src/impls.rs",
            as_trait,
            "crate::Step::step(t, x, c)",
        ),
    ] {
        let desk = desk();
        let attributes = "#![deny(warnings)]\n#![doc = include_str!(\"../README.md\")]";
        desk.write(
            "src/lib.rs",
            format!("{attributes}\n{root}\nmod horner;\npub mod power;\npub mod ring;\nfn broken() -> u8 {{ \"\" }}"),
        );
        desk.write(file, helper).write("src/power.rs", "pub fn power( {");
        let body = format!("cs.iter().rev().fold(T::zero(), |t, &c| {call})");
        desk.write("src/horner.rs", format!("pub fn horner<T: crate::ring::Ring>(cs: &[T], x: T) -> T {{ {body} }}"));
        assert_verdict(&desk.check("horner"), "horner", "passed", "");
    }
}

#[test]
fn one_exercise_can_call_another_and_is_told_when_that_is_the_fault() {
    let desk = Desk::with_template("matrix_mul,strassen");
    let solution = "pub fn matrix_mul<T: crate::ring::Ring>(a: &[Vec<T>], b: &[Vec<T>]) -> Vec<Vec<T>> {
        crate::strassen::strassen(a, b)
    }";
    desk.write("src/matrix_mul.rs", solution);
    assert_verdict(&desk.check("matrix_mul"), "matrix_mul", "not_attempted", "`todo!()` at src/strassen.rs");
    desk.write("src/strassen.rs", reference("strassen") + "fn f() -> u8 { \"\" }");
    assert_verdict(
        &desk.check("matrix_mul"),
        "matrix_mul",
        "build_failed",
        "it needs src/strassen.rs, which does not compile",
    );
    desk.write("src/strassen.rs", reference("strassen"));
    assert_verdict(&desk.check("matrix_mul"), "matrix_mul", "passed", "");
}

#[test]
fn a_broken_or_missing_root_is_made_up_for_and_mentioned() {
    let desk = desk();
    for (root, note) in
        [("pub mod horner; fn f( {", "src/lib.rs has a syntax error"), ("pub mod ring;", "add `pub mod horner;`")]
    {
        desk.write("src/lib.rs", root);
        desk.grader(&["check", "--only", "horner"]).exits(0).says(note);
    }
    for file in ["src/lib.rs", "src/ring.rs", "Cargo.toml"] {
        std::fs::remove_file(desk.path(file)).unwrap();
    }
    desk.grader(&["check", "--only", "horner"]).exits(0);
}

#[test]
fn a_ring_that_asks_for_more_is_refused_plainly() {
    let desk = desk();
    let ring = desk.read("src/ring.rs");
    for (from, to) in [("+ Debug", "+ Debug + Into<i64>"), ("+ Debug", "+ Debug + std::ops::Div<Output = u8>")] {
        desk.write("src/ring.rs", ring.split("/// A [`Ring`] in which").next().unwrap().replace(from, to));
        assert_verdict(
            &desk.check("horner"),
            "horner",
            "build_failed",
            "src/ring.rs no longer has the template's traits",
        );
    }
}

#[test]
fn a_blow_up_next_door_does_not_spread_through_a_glob() {
    let desk = desk();
    desk.write("src/lib.rs", desk.read("src/lib.rs") + "pub use ring::*;");
    desk.write("src/horner.rs", reference("horner").replace("crate::ring::Ring", "crate::*"));
    desk.write("src/power.rs", reference("power") + "pub static HUGE: [u8; 1 << 33] = [1; 1 << 33];");
    let report = desk.check(BOTH);
    assert_verdict(&report, "horner", "passed", "");
    assert_verdict(&report, "power", "build_failed", "");
}

#[test]
fn what_one_call_leaves_behind_does_not_reach_the_next() {
    let desk = Desk::with_template("fibonacci");
    let leak = "static LEFT: std::sync::Mutex<Vec<u8>> = std::sync::Mutex::new(Vec::new());
        assert!(LEFT.lock().unwrap().is_empty());
        LEFT.lock().unwrap().resize(9 << 20, 0);";
    let solution = format!(
        "mod real {{ {} }} pub fn fibonacci<T: crate::ring::Ring>(n: u32) -> T {{ {leak} real::fibonacci(n) }}",
        reference("fibonacci")
    );
    assert_verdict(&desk.write("src/fibonacci.rs", solution).check("fibonacci"), "fibonacci", "passed", "");
}
