//! What std and the machine do for a solution is the same on both engines.

use serde_json::Value;

use super::on_both;
use crate::support::{Desk, assert_verdict, exercise};

const RIGHT: &str = "if n == 1 { 1 } else { 3 * solve(n / 2) + 5 * n as u128 }";

/// Grades `statements` and then a right answer. They stand on line 3.
fn graded(statements: &str) -> [Value; 2] {
    let desk = Desk::with_template("recurrence");
    let source = format!(
        "use std::{{collections::*, io::*, time::*}};\npub fn recurrence(n: u64) -> u128 {{\n{statements};\nsolve(n)\n}}\n\
         fn solve(n: u64) -> u128 {{ {RIGHT} }}"
    );
    on_both(desk.write("src/recurrence.rs", source), &["--only", "recurrence"])
}

/// Both reports have this verdict and these words, and agree in all but their counts.
#[track_caller]
fn alike(statements: &str, verdict: &str, words: &str) -> Value {
    let [native, wasm] = graded(statements).map(|report| {
        assert_verdict(&report, "recurrence", verdict, words);
        exercise(&report, "recurrence").clone()
    });
    for field in ["summary", "location", "input", "printed"] {
        assert_eq!(native[field], wasm[field], "{field} of {statements}");
    }
    wasm
}

#[test]
fn the_clock_the_hash_keys_and_the_process_id_are_the_same() {
    let seeds = "let (start, time) = (Instant::now(), SystemTime::now());
        let hash = std::hash::BuildHasher::hash_one(&std::hash::RandomState::new(), 7u64);
        panic!(\"{:?} {:?} {:?} {hash} {}\", time.duration_since(UNIX_EPOCH), start.elapsed(), time.elapsed(), std::process::id())";
    alike(seeds, "crashed", "31337");
}

#[test]
fn every_way_of_printing_is_kept() {
    let prints = r#"print!("a"); eprintln!("b{n}"); dbg!(n);
        writeln!(stderr(), "c{n}").unwrap(); stderr().lock().write_all(b"d\n").unwrap(); (&stderr()).write(b"e\n").unwrap();
        writeln!(stdout(), "f{n}").unwrap(); writeln!(stdout().lock(), "g{n}").unwrap();
        writeln!(BufWriter::new(stdout()), "h").unwrap(); return 0"#;
    alike(prints, "wrong_answer", r"c1\nd\ne\nf1\ng1\nh");
}

#[test]
fn a_panic_in_std_and_an_overflow_of_the_stack_have_their_line() {
    for (statements, words) in [
        ("Vec::<u8>::new().remove(n as usize)", "removal index"),
        ("fn down(n: u64) -> u64 { down(n + 1) + 1 } down(n)", "stack overflow"),
        (
            "fn down(n: u64) -> u8 { let a = [n as u8; 99_999]; down(n + 1) + a[n as usize % 9] } down(n)",
            "stack overflow",
        ),
    ] {
        assert_eq!(alike(statements, "crashed", words)["location"]["line"], 3);
    }
}

#[test]
fn a_deep_recursion_that_ends_fits_on_both() {
    let deep = "fn down(n: u32) -> u32 { if n == 0 { 0 } else { down(n - 1) + 1 } } if n == 1 { down(500_000); }";
    for report in graded(deep) {
        assert_verdict(&report, "recurrence", "passed", "");
    }
}

/// Nothing here is marked, so only the end of the stack itself can stop it.
#[test]
fn a_recursion_in_std_and_a_frame_larger_than_the_stack_overflow_it() {
    for statements in [
        "struct Link(Option<Box<Link>>); let mut all = Link(None); for _ in 0..3_000_000 { all = Link(Some(Box::new(all))) }",
        "fn wide(n: u64) -> u8 { if n == 0 { let a = [1u8; 1 << 30]; let b = a; let c = b; return c[n as usize] } 0 } wide(n)",
    ] {
        for report in graded(statements) {
            assert_verdict(&report, "recurrence", "crashed", "stack overflow");
        }
    }
}

#[test]
fn waiting_for_ever_is_a_limit_and_a_nap_is_not() {
    for report in graded("let lock = std::sync::Mutex::new(0); let _both = (lock.lock(), lock.lock())") {
        assert_verdict(&report, "recurrence", "limit_exceeded", "waited");
    }
    for report in graded("std::thread::sleep(Duration::from_micros(10))") {
        assert_verdict(&report, "recurrence", "passed", "");
    }
}

#[test]
fn work_that_takes_no_steps_meets_the_limit_on_processor_time() {
    let desk = Desk::new();
    let spec = "version = 1\ntitle = 'Spin'\nstatement = 'Spin.'\npoints = 1\n[limits]\nseconds = 1\n\
                [[part]]\nname = 'all'\npoints = 1\ntests = 'tests/spin.rs'\n";
    desk.write("course/exercises/spin.toml", spec).write("course/reference/src/lib.rs", "pub fn spin() {}");
    desk.write("course/student-template/Cargo.toml", "[package]\nname = 'lab'\nedition = '2021'");
    desk.write("course/student-template/src/lib.rs", "pub fn spin() { todo!() }");
    desk.write("course/student-template/tests/spin.rs", "#[test] fn ends() { lab::spin() }");
    // Reading a float takes std far longer than the steps that it is charged.
    let spin = "pub fn spin() { loop { let _ = \"2.4703282292062327208828439643411068618252990130716238221279284125e-324\".parse::<f64>(); } }";
    for report in on_both(desk.write("work/src/lib.rs", spin), &["work", "--course", "course"]) {
        assert_verdict(&report, "spin", "limit_exceeded", "processor time");
    }
}

#[test]
fn a_vector_may_grow_to_nearly_all_of_the_memory() {
    // The small blocks keep it from growing in place.
    let grows = "if n == 1 { let (mut v, mut small) = (Vec::<u8>::with_capacity(15 << 10), vec![]);
        while v.capacity() < 120 << 20 { small.push(vec![0u8; 1 << 16]); v.reserve_exact(2 * v.capacity()) } }";
    for report in graded(grows) {
        assert_verdict(&report, "recurrence", "passed", "");
    }
}
