//! What each kind of test makes of right and faulty code.

use super::*;
use crate::author::{add_exercise, new_course};

const EVERY_KIND: &str = r##"//! A doc comment.
use half_way::*;
mod common;

#[test]
fn plain() {
    assert_eq!(half(8), 4, "eight");
}

#[should_panic(expected = "is odd")]
#[test]
#[ignore = "as on Exercism"]
fn odd() {
    half(3);
}

#[test]
fn fallible() -> Result<(), String> {
    common::expect(half(2), 1)
}

macro_rules! cases {
    ($($(#[$more:meta])* $name:ident: $n:expr;)*) => {
        $(#[test] $(#[$more])* fn $name() { assert_eq!($n / 2, crate::half($n)); })*
    };
}

#[cfg(test)]
mod made {
    use pretty_assertions::assert_eq;
    cases! { zero: 0; #[should_panic] one: 1; }
}

#[test]
#[cfg(feature = "bonus")]
fn left_out() {}
"##;

fn every_kind() -> Desk {
    let desk = course(&format!("\u{feff}{}", EVERY_KIND.replace('\n', "\r\n")), RIGHT);
    let helper = "pub fn expect(a: u32, b: u32) -> Result<(), String> { if a == b { Ok(()) } else { Err(format!(\"got {a}\")) } }";
    desk.write("course/student-template/tests/common/mod.rs", helper);
    desk
}

#[test]
fn every_kind_of_test_is_run() {
    let desk = every_kind();
    let right = grade(&desk, RIGHT);
    assert_eq!(
        verdicts(&right),
        ["plain", "odd", "fallible", "made::zero", "made::one"].map(|t| format!("{t}: passed"))
    );
    assert_eq!(right["score"], 6);
    let stub = grade(&desk, STUB);
    assert!(stub["score"] == 0 && verdicts(&stub).iter().all(|line| line.ends_with("not_attempted")), "{stub:#}");

    grade(
        &desk,
        "pub fn half(n: u32) -> u32 {\n    println!(\"n = {n}\");\n    assert!(n != 3, \"three\");\n    n / 3\n}",
    );
    let text = desk.grader(&["check", "work", "--course", "course"]).exits(1).stdout;
    insta::assert_snapshot!(text.lines().filter(|line| !line.starts_with("note:")).collect::<Vec<_>>().join("\n"));
}

#[test]
fn a_test_that_hangs_crashes_or_does_not_compile_costs_only_itself() {
    let tests = "use half_way::{half, third};
        fn helper() -> u32 { half_way::quarter(8) }
        const FIVE: half_way::Number = 5;
        #[test] fn hangs() { half(2); }
        #[test] fn overflows() { half(4); }
        #[test] fn imports() { assert_eq!(third(9), 3); }
        #[test] fn mistyped() { let _: u32 = half_way::fifth(5); }
        #[test] #[should_panic] fn by_helper() { assert_eq!(helper(), 0); }
        #[test] fn by_constant() { assert_eq!(FIVE, 5); }
        #[test] fn floods() { assert_eq!(half(6), 3); }
        #[test] fn fine() { assert_eq!(half(8), 4); }";
    let more = "pub type Number = u8; pub fn third(n: u32) -> u32 { n / 3 } pub fn quarter(n: u32) -> u32 { n / 4 }
        pub fn fifth(n: u32) -> u32 { n / 5 }";
    let desk = course(tests, &format!("{RIGHT}{more}"));
    let report = grade(
        &desk,
        "pub fn fifth(n: u32) -> u64 { 1 }
        pub fn half(n: u32) -> u32 {
            if n == 6 { for _ in 0..20_000 { println!(\"{:1000}\", n) } }
            match n { 2 => loop {}, 4 => n - 5, _ => n / 2 }
        }",
    );
    let built = ["hangs: limit_exceeded", "overflows: crashed"].map(String::from).into_iter();
    let unbuilt = ["imports", "mistyped", "by_helper", "by_constant"].map(|name| format!("{name}: build_failed"));
    let expected: Vec<_> = built.chain(unbuilt).chain(["floods: passed", "fine: passed"].map(String::from)).collect();
    assert_eq!(verdicts(&report), expected);
    assert_eq!(report["score"], 1.5);
    assert_eq!(report["parts"][0]["tests"][1]["location"]["file"], "src/lib.rs");

    let broken = grade(&desk, "pub fn half(n: u32) -> u32 { \"\" }");
    assert!(broken["score"] == 0 && broken["summary"] == "it does not compile: mismatched types", "{broken:#}");
}

#[test]
fn tests_can_stand_beside_cases_and_time_for_a_module() {
    let desk = new_course();
    let parts = [
        ("answers", 1.0, "covers = [\"random\"]"),
        ("time", 0.5, "covers = [\"time\"]"),
        ("mine", 1.0, "tests = \"tests/t.rs\""),
    ];
    let parts: String =
        parts.map(|(name, points, what)| format!("[[part]]\nname = {name:?}\npoints = {points}\n{what}\n")).concat();
    let spec = format!("[[random]]\ninput = {{ v = \"vec(n, int(0, 9))\" }}\n[complexity]\nbound = \"n\"\n{parts}");
    add_exercise(&desk, "total(v: &[u8]) -> u64", &spec, "v.iter().map(|&x| x as u64).sum()");
    let test = |right| format!("#[test] fn large() {{ assert_eq!(exercises::total::total(&[200]), {right}); }}");
    desk.write("course/student-template/tests/t.rs", test(200));
    desk.grader(&["course", "check", "course", "--only", "total", "--seeds", "1"])
        .exits(0)
        .says("0 errors, 0 warnings");

    desk.grader(&["init", "other", "--course", "course", "--only", "prefix_sums"]).exits(0);
    assert!(!desk.path("other/tests/t.rs").exists());
    desk.grader(&["init", "work", "--course", "course"]).exits(0);
    desk.write("work/src/total.rs", "pub fn total(v: &[u8]) -> u64 { v.iter().map(|&x| x as u64 % 10).sum() }");
    desk.write("work/src/prefix_sums.rs", "broken").write("work/tests/t.rs", test(0));
    let check = || desk.grader(&["check", "work", "--only", "total"]);
    check().exits(1).says("1/2.5").says("until `mine` passes").says("- expected  200");
    desk.write("course/student-template/tests/t.rs", test(0).replace("200", "0"));
    check().exits(0);
}

#[test]
fn a_batch_finds_a_crates_root_and_a_loose_copy_of_it() {
    let desk = course("#[test] fn eight() { assert_eq!(half_way::half(8), 4); }", RIGHT);
    desk.write("class/ada/half/src/lib.rs", RIGHT).write("class/bob/lib (1).rs", RIGHT);
    desk.write("class/cy/given/src/lib.rs", STUB).write("class/cy/given/mine/src/lib.rs", RIGHT.replace("/ 2", "/ 1"));
    desk.grader(&["batch", "class", "--out", "out", "--course", "course", "--allow-unconfined"]).exits(0);
    let results: Value = serde_json::from_str(&desk.read("out/results.json")).unwrap();
    let verdicts = [0, 1, 2].map(|index| &results["submissions"][index]["exercises"][0]["verdict"]);
    assert_eq!(verdicts, ["passed", "passed", "wrong_answer"], "{results:#}");
}
