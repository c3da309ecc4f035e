//! `grader check`: scores, exit codes, and what a report says.

use crate::support::{Desk, assert_verdict, exercise, reference, repo, run};

#[test]
fn the_reference_scores_full_marks() {
    let report =
        Desk::new().grader(&["check", repo("reference").to_str().unwrap(), "--format", "json"]).exits(0).json();
    assert_eq!((&report["schema"], &report["seed"]), (&1.into(), &0.into()));
    assert_eq!((&report["score"], &report["max_score"]), (&135.into(), &135.into()));
}

#[test]
fn the_template_builds_without_warnings_and_is_not_attempted() {
    let desk = Desk::new();
    desk.grader(&["init", "."]).exits(0);
    let report = desk.grader(&["check", "--format", "json"]).exits(1).json();
    let exercises = report["exercises"].as_array().unwrap();
    assert_eq!(exercises.len(), 19);
    assert!(exercises.iter().all(|e| e["verdict"] == "not_attempted" && e["score"] == 0), "{report:#}");

    let cargo_test = || run(desk.program("cargo").args(["test", "--offline"]).env("RUSTFLAGS", "-D warnings"));
    cargo_test().exits(101).says("not yet implemented");
    for id in exercises.iter().map(|e| e["id"].as_str().unwrap()) {
        let (file, stub) = (format!("src/{id}.rs"), desk.read(&format!("src/{id}.rs")));
        desk.write(&file, reference(id) + &stub[stub.find("#[cfg(test)]").unwrap()..]);
    }
    cargo_test().exits(0);
}

#[test]
fn the_example_of_the_readme_has_a_mix_of_outcomes() {
    let outcome =
        Desk::new().grader(&["check", repo("examples/submission").to_str().unwrap(), "--tag", "core"]).exits(1);
    let headlines: Vec<&str> =
        outcome.stdout.lines().filter(|line| !line.is_empty() && !line.starts_with(' ')).collect();
    insta::assert_snapshot!(headlines.join("\n"));
    // The README quotes this report.
    let readme = std::fs::read_to_string(repo("README.md")).unwrap();
    let quoted: String = readme.split("```text\n").skip(1).filter_map(|block| block.split("```").next()).collect();
    assert!(quoted.contains("^^^"), "the README points at no line");
    for line in quoted.lines() {
        assert!(outcome.stdout.lines().any(|shown| shown == line), "{line}\n{}", outcome.stdout);
    }
}

#[test]
fn a_failure_is_shrunk_within_the_preconditions_and_shows_what_was_printed() {
    let desk = Desk::with_template("nb_occ");
    desk.write(
        "src/nb_occ.rs",
        "pub fn nb_occ<T: Ord>(sorted: &[T], value: &T) -> usize {
            let count = sorted.partition_point(|x| x <= value) - sorted.partition_point(|x| x < value);
            println!(\"count \\x1b[31m{count}\");
            count.min(4)
        }",
    );
    insta::assert_snapshot!(desk.grader(&["check", "--only", "nb_occ"]).exits(1).stdout);
}

#[test]
fn a_bug_past_a_threshold_is_shrunk_to_the_threshold() {
    let desk = Desk::with_template("power,karatsuba_poly");
    desk.write("src/power.rs", reference("power").replace("match n {", "let n = n as u32 as u64;\nmatch n {"));
    let late = "mod real { REAL }
        pub fn karatsuba_poly<T: crate::ring::Ring>(p: &[T], q: &[T]) -> Vec<T> {
            let mut product = real::karatsuba_poly(p, q);
            if p.len().min(q.len()) > 256 { product[300] += T::one() }
            product
        }";
    desk.write("src/karatsuba_poly.rs", late.replace("REAL", &reference("karatsuba_poly")));
    let report = desk.check("power,karatsuba_poly");
    assert_verdict(&report, "power", "wrong_answer", r#""name":"n","value":"4294967296""#);
    assert_verdict(&report, "karatsuba_poly", "wrong_answer", "[0 (x257)]");
    assert_verdict(&report, "karatsuba_poly", "wrong_answer", "first difference at [300]");
}

#[test]
fn a_panic_gets_the_students_line_even_inside_std() {
    let desk = Desk::with_template("recurrence");
    for (body, words) in
        [("[1u128][n as usize]", "index out of bounds"), ("[u64::MAX, n].iter().sum::<u64>() as u128", "overflow")]
    {
        desk.write("src/recurrence.rs", format!("pub fn recurrence(n: u64) -> u128 {{\n\n    {body}\n}}"));
        let report = desk.check("recurrence");
        assert_verdict(&report, "recurrence", "crashed", words);
        assert_eq!(
            exercise(&report, "recurrence")["location"],
            serde_json::json!({"file": "src/recurrence.rs", "line": 3})
        );
        assert_eq!(exercise(&report, "recurrence")["input"]["arguments"][0]["value"], "1");
    }
}

#[test]
fn reading_values_out_of_the_counted_type_does_not_pass() {
    let by_text = "format!(\"{x:?}\").parse::<i32>().unwrap()";
    let by_search = "(-99..99).find(|&k| T::from(k) == *x).unwrap_or(0)";
    for read in [by_text, by_search] {
        let desk = Desk::with_template("poly_add");
        let solution = "pub fn poly_add<T: crate::ring::Ring>(p: &[T], q: &[T]) -> Vec<T> {
            let at = |of: &[T], i: usize| of.get(i).map_or(0, |x| READ);
            (0..p.len().max(q.len())).map(|i| T::from(at(p, i) + at(q, i))).collect()
        }";
        desk.write("src/poly_add.rs", solution.replace("READ", read));
        assert_verdict(&desk.check("poly_add"), "poly_add", "wrong_complexity", "outside the counted type");
    }
}

#[test]
fn a_print_of_the_whole_input_at_every_level_changes_nothing() {
    let desk = Desk::with_template("horner");
    desk.write(
        "src/horner.rs",
        "pub fn horner<T: crate::ring::Ring>(c: &[T], x: T) -> T {
            println!(\"{c:?}\");
            match dbg!(c) { [] => T::zero(), [first, rest @ ..] => *first + x * horner(rest, x) }
        }",
    );
    assert_verdict(&desk.check("horner"), "horner", "passed", "");
}

#[test]
fn source_files_read_the_same_however_they_were_saved() {
    let text = format!("// été\n{}", reference("horner")).replace('\n', "\r\n");
    let utf16: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let latin: Vec<u8> = text.chars().map(|c| u8::try_from(c).unwrap_or(b'?')).collect();
    for bytes in [format!("\u{feff}{text}").into_bytes(), utf16, latin] {
        let desk = Desk::with_template("horner");
        desk.write("src/horner.rs", &bytes);
        assert_verdict(&desk.check("horner"), "horner", "passed", "");
        assert_eq!(std::fs::read(desk.path("src/horner.rs")).unwrap(), bytes);
    }
}

#[test]
fn colour_follows_the_terminal_and_no_color() {
    let desk = Desk::with_template("horner");
    let has_colour = |environment: &[(&str, &str)], terminal: bool| {
        let line = format!("{} check --only horner", crate::support::BINARY);
        let mut command = desk.program(if terminal { "script" } else { "sh" });
        command.args(if terminal { vec!["-qec", &line, "/dev/null"] } else { vec!["-c", &line] });
        run(command.env("TERM", "xterm").envs(environment.iter().copied())).exits(1).stdout.contains("\x1b[33m")
    };
    assert!(has_colour(&[], true));
    assert!(!has_colour(&[("NO_COLOR", "1")], true));
    assert!(!has_colour(&[], false));
}

#[test]
fn a_bad_call_exits_with_2_and_says_what_to_do() {
    let desk = Desk::new();
    desk.grader(&["check"]).exits(2).says("no crate here").says("grader init");
    desk.grader(&["check", "absent"]).exits(2).says("absent");
    desk.grader(&["init", "."]).exits(0);
    desk.grader(&["check", "--only", "hroner"]).exits(2).says("did you mean `horner`?");
    desk.grader(&["check", "--tag", "cor"]).exits(2).says("did you mean `core`?");
    desk.grader(&["check", "--course", "src"]).exits(2).says("not a course");
}
