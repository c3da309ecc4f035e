//! Writing a course: `course new`, `course check`, and the general features of specs.

mod definitions;
mod inputs;
mod lesson;
mod sizes;
mod structures;
mod supplied;
mod technicalities;
mod types;

use crate::support::{Desk, assert_verdict, repo, run};

const SPEC: &str = "course/exercises/prefix_sums.toml";

pub fn new_course() -> Desk {
    let desk = Desk::new();
    desk.grader(&["course", "new", "course"]).exits(0);
    desk
}

/// Adds an exercise, with a stub, to the course.
pub fn add_exercise(desk: &Desk, signature: &str, spec: &str, solution: &str) -> String {
    let id = signature.split(['<', '(']).next().unwrap();
    let head = format!("version = 1\ntitle = \"T\"\nsignature = \"fn {signature}\"\npoints = 2.5\nstatement = \"S\"\n");
    desk.write(&format!("course/exercises/{id}.toml"), head + spec)
        .write(&format!("course/reference/src/{id}.rs"), format!("pub fn {signature} {{ {solution} }}"))
        .write(&format!("course/student-template/src/{id}.rs"), format!("pub fn {signature} {{ todo!() }}"));
    id.to_owned()
}

#[test]
fn a_new_course_is_sound() {
    new_course()
        .grader(&["course", "check", "course"])
        .exits(0)
        .says("1 exercise and 2 samples on 3 seeds: 0 errors, 0 warnings");
}

#[test]
fn the_schema_in_the_docs_is_the_codes_and_every_key_is_documented() {
    let schema = Desk::new().grader(&["course", "schema"]).exits(0);
    let read = |path| std::fs::read_to_string(repo(path)).unwrap();
    assert!(schema.stdout == read("docs/spec.schema.json"), "run `grader course schema > docs/spec.schema.json`");
    let (schema, page) = (schema.json(), read("docs/spec-reference.md"));
    let tables = schema["$defs"].as_object().unwrap().values().chain([&schema]);
    for key in tables.filter_map(|table| table["properties"].as_object()).flat_map(serde_json::Map::keys) {
        assert!(
            [format!("`{key}`"), format!("[{key}]")].iter().any(|form| page.contains(form)),
            "{key} is not in the spec reference"
        );
    }
}

#[test]
fn course_check_finds_each_kind_of_flaw() {
    let solution = "course/reference/src/prefix_sums.rs";
    let stub = "course/student-template/src/prefix_sums.rs";
    let sample = "course/samples/prefix_sums/wrong_complexity--sums-afresh.rs";
    for (file, from, to, exit, words) in [
        (SPEC, "points", "pionts", 2, "prefix_sums.toml:5: unknown key `pionts`"),
        (
            SPEC,
            "[1, 3, 6]",
            "[1, 3, 7]",
            2,
            "prefix_sums.toml:12: `expect` is [1, 3, 7], but the reference gives [1, 3, 6]",
        ),
        (SPEC, "points = 10", "points = 10\nrequires = [\"all(items, |x| x >= 0)\"]", 2, "breaks the precondition"),
        (SPEC, "int(-9, 9)", "2^40", 2, "is not a `i32`"),
        (SPEC, "vec(n,", "vec(5,", 2, "does not grow with `n`"),
        (SPEC, "bound = \"n\"", "bound = \"log n\"", 1, "the reference does not pass with seed 0"),
        (SPEC, "bound = \"n\"", "bound = \"n^2\"", 1, "wrong_complexity--sums-afresh.rs gets `passed`"),
        (
            SPEC,
            "bound = \"n\"",
            "bound = \"n log n\"\nsizes = { to = 16, max = 16 }",
            1,
            "cannot separate O(n log n) from O(n^1.5)",
        ),
        (solution, "total += i64::from(item)", "total += 1 / i64::from(item)", 2, "the reference fails on an input"),
        (solution, "let mut total", "let total", 2, "error[E0384]"),
        (
            stub,
            "todo!()",
            "items.iter().scan(0, |t, &x| { *t += x as i64; Some(*t) }).collect()",
            1,
            "earns points as it is",
        ),
        (stub, "todo!()", "0", 1, "is not a usable stub"),
        (stub, "todo!()", "vec![]", 0, "gets `wrong_answer`"),
        (sample, "..=last", "..last", 1, "gets `wrong_answer` with seed 0"),
    ] {
        let desk = new_course();
        assert!(desk.read(file).contains(from), "{from}");
        desk.write(file, desk.read(file).replacen(from, to, 1));
        desk.grader(&["course", "check", "course", "--seeds", "1"]).exits(exit).says(words);
    }
}

#[test]
fn a_broken_reference_is_no_students_zero() {
    let desk = new_course();
    desk.grader(&["init", "work", "--course", "course"]).exits(0);
    desk.write("work/src/prefix_sums.rs", desk.read("course/reference/src/prefix_sums.rs"));
    desk.write("course/reference/src/prefix_sums.rs", "pub fn prefix_sums(_: &[i32]) -> Vec<i64> { panic!() }");
    let report = desk.grader(&["check", "work", "--course", "course", "--format", "json"]).exits(2).json();
    assert_verdict(&report, "prefix_sums", "grader_error", r#""score":null"#);
}

#[test]
fn a_spec_reads_the_same_however_it_was_saved() {
    let desk = new_course();
    let text = desk.read(SPEC).replace("Prefix sums", "Sommes préfixes");
    let show =
        |bytes: &[u8]| desk.write(SPEC, bytes).grader(&["show", "prefix_sums", "--course", "course"]).exits(0).stdout;
    let clean = show(text.as_bytes());
    let windows = format!("\u{feff}\r\n\r\n{}", text.replace('\n', "\r\n").replace("title", "TITLE"));
    assert_eq!(show(windows.as_bytes()), clean);
    assert_eq!(show(&windows.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>()), clean);
    assert_eq!(show(&text.chars().map(|c| c as u8).collect::<Vec<_>>()), clean);
}

/// Each is an exercise that the grader has never heard of, with one solution that must fail.
#[test]
fn specs_cover_other_types_and_classes() {
    let desk = new_course();
    let generator = "pub fn zigzag(n: usize, seed: u64) -> Vec<i64> { (0..n as i64).map(|i| (seed % 9) as i64 - i % 2 * i).collect() }";
    desk.write("course/reference/src/inputs.rs", generator);
    let kadane =
        "let mut best = (0, 0); for &x in v { best.1 = (best.1 + x).max(0); best.0 = best.0.max(best.1) } best.0";
    let halves = "if v.len() < 2 { return v.first().map_or(0, |&x| x.max(0)) }
        let (l, r) = v.split_at(v.len() / 2);
        let side = |it: &mut dyn Iterator<Item = &i64>| it.fold((0, 0), |(b, s), x| (b.max(s + x), s + x)).0;
        best_run(l).max(best_run(r)).max(side(&mut l.iter().rev()) + side(&mut r.iter()))";
    let subsets =
        "match v { [] => (goal == 0) as u32, [x, rest @ ..] => subsets(rest, goal) + subsets(rest, goal - *x as i32) }";
    let shell = "let mut v: Vec<&T> = v.iter().collect(); let mut blocks = vec![]; let size = v.len().isqrt() + 1;
        for block in v.chunks_mut(size) { block.sort(); blocks.push(&*block) }
        let mut seen = 0; let mut last = None;
        while let Some(least) = blocks.iter_mut().filter(|b| !b.is_empty()).min_by_key(|b| b[0]) {
            seen += (last != Some(least[0])) as usize; last = Some(least[0]); *least = &least[1..];
        } seen";
    for (signature, spec, solution, wrong, verdict, words) in [
        (
            "best_run(v: &[i64]) -> i64",
            "[[random]]\ngenerator = \"inputs::zigzag\"\n[complexity]\nbound = \"Θ(n)\"",
            kadane,
            halves,
            "wrong_complexity",
            "about n log n",
        ),
        (
            "distinct<T: Ord>(v: &[T]) -> usize",
            "[[random]]\ninput.v = \"vec(n, int(0, n))\"\n[complexity]\nbound = \"O(n log n)\"",
            "let mut v: Vec<&T> = v.iter().collect(); v.sort(); v.dedup(); v.len()",
            shell,
            "wrong_complexity",
            "about n^1.",
        ),
        (
            "middle<T: Ord>(v: &[T]) -> usize",
            "[[random]]\nfrom = 1\ninput.v = \"shuffle(vec(n, |i| i))\"\n[complexity]\nbound = \"n\"",
            "let mut at: Vec<usize> = (0..v.len()).collect(); let mut k = v.len() / 2;
            loop {
                let (pivot, rest) = (at[0], &at[1..]);
                let (less, more): (Vec<usize>, Vec<usize>) = rest.iter().partition(|&&i| v[i] < v[pivot]);
                if k == less.len() { return pivot } else if k < less.len() { at = less } else { k -= less.len() + 1; at = more }
            }",
            "let mut at: Vec<usize> = (0..v.len()).collect(); at.sort_by_key(|&i| &v[i]); at[v.len() / 2]",
            "wrong_complexity",
            "about n log n",
        ),
        (
            "subsets(v: &[i8], goal: i32) -> u32",
            "[[random]]\nto = 8\ninput = { v = \"vec(n, int(-3, 3))\", goal = \"int(0, 4)\" }\n[complexity]\nbound = \"2^n\"",
            subsets,
            &subsets.replace("subsets(rest, goal) +", "subsets(rest, goal).min(subsets(rest, goal)) +"),
            "wrong_complexity",
            "about 3^n",
        ),
        (
            "split(text: &str, at: char, rest: &mut Vec<(String, bool)>) -> Option<u128>",
            "cases = [{ text = \"é,b\", at = \",\", rest = [[\"x\", true]] }]\n[[random]]\n\
             input = { text = \"text(n, 'aé,')\", at = \"','\", rest = [] }\n[complexity]\nbound = \"n\"",
            "rest.extend(text.split(at).map(|s| (s.to_owned(), s.is_empty()))); text.find(at).map(|i| u128::MAX - i as u128)",
            "rest.extend(text.split(at).map(|s| (s.to_owned(), false))); text.find(at).map(|i| u128::MAX - i as u128)",
            "wrong_answer",
            r#"(None, [(\"\", true)])"#,
        ),
    ] {
        let id = add_exercise(&desk, signature, spec, solution);
        desk.grader(&["course", "check", "course", "--only", &id, "--seeds", "4", "--no-rearrange"]).exits(0).says("0 errors, 0 warnings");
        desk.write(&format!("work/src/{id}.rs"), format!("pub fn {signature} {{ {wrong} }}"));
        let report =
            run(&mut desk.command(&["check", "work", "--course", "course", "--only", &id, "--format", "json"])).json();
        assert_verdict(&report, &id, verdict, words);
    }
}

#[test]
fn every_case_that_a_teacher_writes_is_run() {
    let desk = new_course();
    let spec = "cases = [{ words = [] }, { words = [\"\"] }, { words = \"vec(300000, 'a')\" }]\n\
                [[random]]\ninput.words = \"vec(n, 'ab')\"\n[complexity]\nbound = \"n\"";
    let signature = "total(words: &[String]) -> usize";
    add_exercise(&desk, signature, spec, "words.iter().map(|word| word.len() + 1).sum()");
    for wrong in [
        "if word.is_empty() { 0 } else { word.len() + 1 }",
        "(0..9).map(|_| word.len() + 1).max().unwrap() * (words.len() < 99999) as usize",
    ] {
        desk.write("work/src/total.rs", format!("pub fn {signature} {{ words.iter().map(|word| {wrong}).sum() }}"));
        let report =
            desk.grader(&["check", "work", "--course", "course", "--only", "total", "--format", "json"]).json();
        assert_verdict(&report, "total", "wrong_answer", "edge case");
    }
}
