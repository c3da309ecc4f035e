//! Hidden tests, handouts and `course check`.

use super::*;
use crate::support::run;

const TWO: &str = "use half_way::*;
#[test] fn eight() { assert_eq!(half(8), 4); }
#[test] fn zero() { assert_eq!(half(0), 0); }
";
const HIDDEN_PART: &str = "[[part]]\nname = \"more\"\npoints = 3\ntests = \"tests/more.rs\"\nhidden = true\n";
const HIDDEN: &str = "use half_way::*;
#[test] fn large() { assert_eq!(half(246810), 123405); }
#[test] fn panics() { assert!(half(135790) > 0); }
#[test] fn typed() { let _: u32 = half(975310); }
";

fn with_hidden() -> Desk {
    let desk = course(TWO, RIGHT);
    desk.write(SPEC_FILE, SPEC.replacen("points = 6", "points = 9", 1) + HIDDEN_PART);
    desk.write("course/reference/tests/more.rs", HIDDEN);
    desk
}

#[test]
fn hidden_tests_reach_no_report_and_no_handout() {
    let desk = with_hidden();
    let prying = "pub fn half(n: u32) -> u64 { dbg!(n); if n == 135790 { panic!(\"{n}\") } u64::from(n % 10 / 2) }";
    let report = grade(&desk, &prying.replace("135790", "135789 + 1"));
    assert_eq!(verdicts(&report)[2..], ["large: wrong_answer", "panics: crashed", "typed: build_failed"]);
    assert_eq!(report["score"], 6);
    for secret in ["246810", "123405", "135790", "975310", "more.rs"] {
        assert!(!report.to_string().contains(secret), "{report:#}");
    }
    assert_eq!(grade(&desk, "const _: &str = include_str!(\"../tests/more.rs\");")["verdict"], "build_failed");

    desk.grader(&["course", "handout", "course", "--out", "handout"]).exits(0);
    run(desk.program("grep").args(["-rE", "246810|more.rs", "handout"])).exits(1);
    desk.grader(&["init", "mine", "--course", "handout"]).exits(0);
    assert_eq!(desk.read("mine/tests/half.rs"), TWO);
    desk.write("mine/src/lib.rs", RIGHT);
    desk.grader(&["check", "mine"]).exits(0).says("Score 6/6");
    desk.grader(&["stats", "half", "mine"]).exits(2).says("nothing is measured");
    desk.grader(&["show", "half", "--course", "handout"]).says("In src/lib.rs.").says("- more (3): hidden");
}

#[test]
fn a_faulty_test_is_the_courses_fault_and_no_zero() {
    for (from, to, exit, words) in [
        ("123405", "123456", 1, "- expected  123456"),
        ("half(975310)", "haf(975310)", 2, "does not compile with the reference"),
        ("#[test] fn typed", "#[quick::test] fn typed", 2, "does not compile with the reference"),
        ("123405); }", "123405);", 2, "no test can be found"),
        ("#[test]", "", 2, "it has no `#[test]` function"),
    ] {
        let desk = with_hidden();
        desk.write("course/reference/tests/more.rs", HIDDEN.replace(from, to));
        desk.grader(&["course", "check", "course"]).exits(exit).says(words);
        let report = grade(&desk, RIGHT);
        assert!(report["verdict"] == "grader_error" && !report.to_string().contains("975310"), "{to}: {report:#}");
    }
}

#[test]
fn course_check_holds_stubs_to_nothing_and_samples_to_their_scores() {
    let desk = course(TWO, RIGHT);
    let check = || desk.grader(&["course", "check", "course"]);
    let (sample, zero) = ("course/samples/half/wrong_answer--zero.rs", "pub fn half(_: u32) -> u32 { 0 }");
    desk.write(sample, format!("// score: 3\n{zero}"));
    check().exits(0).says("ok").says("half: tests, 1 sample").says("0 warnings");
    desk.write("course/student-template/src/lib.rs", "pub fn half(n: ???) {}");
    check().exits(0).says("warning: student-template/src/lib.rs gets `build_failed`");
    desk.write("course/student-template/src/lib.rs", zero);
    check().exits(1).says("earns points as it is, by passing `zero`");
    desk.write(SPEC_FILE, format!("{SPEC}all_or_nothing = true"));
    check().exits(1).says("1 error").says("zero.rs scores 0 with seed 0, not 3");
    desk.write(sample, format!("// score: three\n{zero}"));
    check().exits(2).says("`three` is not a score");
}

#[test]
fn a_mistaken_spec_is_refused_with_its_line() {
    for (from, to, words) in [
        ("tests/half.rs", "tests/haf.rs", "half.toml:7: there is no student-template/tests/haf.rs"),
        ("tests/half.rs", "../half.rs", "half.toml:10: name the file from its crate's root"),
        ("tests = \"tests/half.rs\"", "covers = [\"time\"]", "nothing to cover"),
        ("[limits]", "cases = []\n[limits]", "half.toml:5: `cases` is not a key of an exercise without a `signature`"),
        ("half.rs\"", "half.rs\"\nhidden = true", "every part is hidden"),
    ] {
        let desk = course(TWO, RIGHT);
        desk.write(SPEC_FILE, SPEC.replace(from, to)).grader(&["list", "--course", "course"]).exits(2).says(words);
    }
    let desk = with_hidden();
    desk.write("course/student-template/tests/copy.rs", HIDDEN);
    desk.grader(&["list", "--course", "course"]).exits(2).says("students get the same file");
}
