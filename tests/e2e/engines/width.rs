//! Where 32-bit `usize` is the cause of a failure the report says so, and elsewhere it does not.

use serde_json::Value;

use crate::support::{Desk, exercise};

const NARROW: &str = "32 bits on the wasm engine";

fn hints(report: &Value, verdict: &str) -> String {
    assert_eq!(report["verdict"], verdict, "{report:#}");
    report["hints"].to_string()
}

/// `body` is that of `recurrence`, from line 2. It may call the right function, `solve`.
fn graded(body: &str, verdict: &str) -> String {
    let desk = Desk::with_template("recurrence");
    let solve = "fn solve(n: u64) -> u128 { if n == 1 { 1 } else { 3 * solve(n / 2) + 5 * n as u128 } }";
    desk.write("src/recurrence.rs", format!("pub fn recurrence(n: u64) -> u128 {{\n{body}\n}}\n{solve}"));
    hints(
        exercise(&desk.on("wasm", &["check", "--only", "recurrence", "--format", "json"]).json(), "recurrence"),
        verdict,
    )
}

#[test]
fn the_cause_is_named_with_its_numbers() {
    let big = "let big = std::hint::black_box(100_000usize);";
    for (statements, verdict, words) in [
        (format!("{big} let _ = 1 + big * big;"), "crashed", "computes 100000 * 100000 as `usize`"),
        (format!("{big} let mut p = [big]; for x in &[big] {{ p[0] *= x }}"), "crashed", "100000 * 100000"),
        (format!("{big} let _ = big.pow(2);"), "crashed", "100000 to the power 2"),
        (format!("{big} let _: usize = [big; 2].iter().product();"), "crashed", "100000 * 100000"),
        (format!("{big} let _ = -(big as isize) * 30_000;"), "crashed", "-100000 * 30000 as `isize`"),
        (format!("{big} assert!(big * big > 0);"), "crashed", "which matters if"),
        ("let n = usize::try_from(n).unwrap() as u64;".to_owned(), "crashed", "which matters if"),
        ("let n = (n as usize).max(1) as u64;".to_owned(), "wrong_answer", "src/recurrence.rs:2 cuts "),
        ("let _: usize = 10_000_000_000;".to_owned(), "build_failed", "that alone keeps this from compiling"),
        ("const BIG: usize = 1 << 40; let _ = BIG;".to_owned(), "build_failed", "that alone"),
    ] {
        let hints = graded(&format!("{statements} solve(n)"), verdict);
        assert!(hints.contains(NARROW) && hints.contains(words), "{statements}: {hints}");
    }
}

#[test]
fn what_fails_at_any_width_is_not_put_down_to_it() {
    for (body, verdict) in [
        ("let _ = std::hint::black_box(100_000u32) * 100_000; 0", "crashed"),
        ("let _ = std::hint::black_box(0usize) - 1; 0", "crashed"),
        ("let _ = std::hint::black_box(usize::MAX) + 1; 0", "crashed"),
        ("solve(n) + [1, 0][(n % 2) as usize]", "wrong_answer"),
        ("let _: u32 = 10_000_000_000; 0", "build_failed"),
    ] {
        let hints = graded(body, verdict);
        assert!(!hints.contains(NARROW), "{body}: {hints}");
    }
}

/// A course of one exercise, whose reference and whose student both have this body.
fn course(signature: &str, values: &str, body: &str) -> Desk {
    let desk = Desk::new();
    let spec = format!(
        "version = 1\ntitle = 'Echo'\nstatement = 'Echo.'\npoints = 1\nsignature = 'fn echo{signature}'\n\
         [[random]]\ncount = 3\nfrom = 1\nto = 9\ninput = {{ x = '{values}' }}\n\
         [complexity]\nbound = '1'\nsizes = {{ to = 1024, max = 1024 }}\n[[family]]\nname = 'always'\ninput = {{ x = 'n' }}\n"
    );
    desk.write("course/exercises/echo.toml", spec);
    for (folder, body) in [("course/reference", body), ("course/student-template", "todo!()"), ("work", body)] {
        desk.write(&format!("{folder}/src/lib.rs"), "pub mod echo;");
        desk.write(&format!("{folder}/src/echo.rs"), format!("pub fn echo{signature} {{ {body} }}"));
    }
    desk.on("native", &["course", "handout", "course", "--out", "handout"]).exits(0);
    desk
}

#[test]
fn the_ends_of_the_range_stand_for_each_other() {
    let desk = course("(x: usize) -> (usize, usize, isize)", "n", "(x, usize::MAX, isize::MIN)");
    desk.on("wasm", &["check", "work", "--course", "handout"]).exits(0);
}

#[test]
fn a_case_that_no_solution_could_pass_is_no_zero() {
    for (signature, values, body) in
        [("(x: usize) -> u64", "n + 5000000000", "x as u64"), ("(x: usize) -> usize", "n + 100000", "x * x")]
    {
        let desk = course(signature, values, body);
        for folder in ["course", "handout"] {
            let outcome =
                desk.on("wasm", &["check", "work", "--course", folder, "--format", "json"]).exits(2).says(NARROW);
            assert_eq!(outcome.json()["score"], Value::Null);
        }
    }
}

/// The handout's answers go up to n = 2^62, of which the default sizes now take only those that fit.
#[test]
fn a_logarithmic_bound_on_a_usize_is_judged_alike() {
    let (desk, handout) = (Desk::new(), crate::support::repo("tests/fixtures/handout-v1-usize"));
    let halve = "fn halve(mut n: usize) -> u32 { let mut count = 0; while n > 0 { n /= 2; count += 1 } count }";
    let again = "let (mut n, mut count) = (n, 0); while halve(n) > 0 { n /= 2; count += 1 } count";
    for (body, verdict) in [("halve(n)", "passed"), (again, "wrong_complexity")] {
        desk.write("src/bits.rs", format!("pub fn bits(n: usize) -> u32 {{ {body} }}\n{halve}"));
        for report in super::on_both(&desk, &["--course", handout.to_str().unwrap()]) {
            assert_eq!(report["exercises"][0]["verdict"], verdict, "{report:#}");
        }
    }
}
