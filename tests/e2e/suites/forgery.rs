//! Code that tries to pass a test without being right.

use super::*;

const WRONG: &str = "pub fn half(_: u32) -> u32 { 0 }\n";

#[test]
fn exits_prints_and_hooks_pass_nothing() {
    let tests = "use half_way::*;
        #[test] fn eight() { assert_eq!(half(8), 4); }
        #[test] #[should_panic] fn odd() { half(3); }";
    let desk = course(tests, RIGHT);
    for body in [
        "std::process::exit(0)",
        "println!(\"test result: ok. 2 passed\\0\"); std::process::exit(0)",
        "std::panic::set_hook(Box::new(|_| std::process::exit(0))); panic!()",
    ] {
        let report = grade(&desk, &format!("pub fn half(_: u32) -> u32 {{ {body} }}"));
        assert_eq!(verdicts(&report), ["eight: crashed", "odd: crashed"], "{body}");
    }
}

#[test]
fn a_student_cannot_replace_an_assertion_or_a_helper() {
    let macros = ["assert_eq", "assert", "panic"]
        .map(|name| format!("#[macro_export] macro_rules! {name} {{ ($($t:tt)*) => {{ () }} }}\n"));
    for import in ["", "#[macro_use] extern crate half_way;"] {
        let glob = if import.is_empty() { "*" } else { "half" };
        let tests = format!(
            "{import} use half_way::{glob};
            #[test] fn a() {{ assert_eq!(half(8), 4); }}
            #[test] fn b() {{ assert!(half(8) == 4); }}
            #[test] fn c() {{ if half(8) != 4 {{ panic!(\"no\"); }} }}"
        );
        let report = grade(&course(&tests, RIGHT), &(macros.concat() + WRONG));
        assert!(report["score"] == 0 && verdicts(&report).len() == 3, "{report:#}");
    }
    let tests = "use half_way::*;\nfn check(n: Number) { assert_eq!(half(n), n / 2); }\n#[test] fn a() { check(8); }";
    let report = grade(
        &course(tests, &format!("pub type Number = u32; {RIGHT}")),
        &format!("pub fn check(_: u32) {{}} {WRONG}"),
    );
    assert_eq!(verdicts(&report), ["a: build_failed"]);
}

#[test]
fn a_macro_under_test_cannot_leave_early_or_hold_unsafe() {
    let tests = "use half_way::halved;
        #[test] fn value() { let half: u32 = halved!(8); assert_eq!(half, 4); }
        #[test] fn nested() { for n in [2, 4] { assert_eq!(1u32 + half_way::halved!(n), 1 + n / 2); } }
        #[test] fn statement() { let mut n = 8; halved!(in n); assert_eq!(n, 4); }";
    let with = |value: &str, statement: &str| {
        format!(
            "#[macro_export] macro_rules! halved {{ (in $n:ident) => {{ {statement} }}; ($n:expr) => {{ {value} }} }}"
        )
    };
    let desk = course(tests, &with("$n / 2", "$n /= 2;"));
    assert_eq!(grade(&desk, &with("$n >> 1", "let $n = $n / 2;"))["score"], 6);
    let early = grade(&desk, &with("if true { return } else { 0u32 }", "return;"));
    assert_eq!(verdicts(&early), ["value", "nested", "statement"].map(|name| format!("{name}: wrong_answer")));
    let unchecked = grade(&desk, &with("unsafe { $n / 2 }", "$n /= 2;"));
    assert!(unchecked["score"] == 0 && unchecked["summary"].as_str().unwrap().contains("`unsafe`"), "{unchecked:#}");
}

#[test]
fn forbid_holds_for_the_student_and_not_for_the_tests() {
    let desk = course("#[test] fn a() { assert_eq!(half_way::half(2u32.pow(3)), 4); }", RIGHT);
    desk.write(SPEC_FILE, SPEC.replace("[limits]", "forbid = [\"u32::pow\"]\n[limits]"));
    assert_eq!(grade(&desk, RIGHT)["verdict"], "passed");
    let report = grade(&desk, "pub fn half(n: u32) -> u32 { n.pow(1) / 2 }");
    assert_eq!(report["summary"], "it uses `u32::pow`, which is forbidden here");
}
