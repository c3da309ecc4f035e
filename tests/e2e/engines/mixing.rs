//! Handouts cross between the engines. Grades never do without a word.

use serde_json::Value;

use super::on_both;
use crate::support::{Desk, assert_verdict, reference, repo, run};

#[test]
fn a_handout_made_on_one_engine_works_on_the_other() {
    let (desk, course) = (Desk::new(), repo(""));
    // The second has a checker.
    let only = "horner,binary_search";
    for engine in ["native", "wasm"] {
        desk.on(engine, &["course", "handout", course.to_str().unwrap(), "--only", only, "--out", engine]).exits(0);
    }
    desk.grader(&["init", "work", "--course", "wasm"]).exits(0);
    for id in only.split(',') {
        desk.write(&format!("work/src/{id}.rs"), reference(id));
    }
    desk.on("wasm", &["check", "work", "--course", "native"]).exits(0);
    desk.on("native", &["check", "work", "--course", "wasm"]).exits(0);

    desk.write("work/src/horner.rs", crate::support::sample("horner", "wrong_answer--highest-first"));
    let [one, other] =
        ["native", "wasm"].map(|handout| on_both(&desk, &["work", "--course", handout, "--only", "horner"]));
    for report in [&one[1], &other[0], &other[1]] {
        assert_verdict(report, "horner", "wrong_answer", "");
        assert_eq!(report["exercises"], one[0]["exercises"]);
    }
}

#[test]
fn a_generator_gives_the_same_inputs_and_a_handout_keeps_those_of_one_that_does_not() {
    let desk = Desk::new();
    desk.grader(&["course", "new", "course"]).exits(0);
    let spec = "version = 1\ntitle = 'Sum'\nstatement = 'Sum.'\npoints = 1\nsignature = 'fn sum(items: &[u64]) -> u64'\n\
                [[random]]\ncount = 5\nfrom = 4\nto = 9\ngenerator = 'inputs::items'\n\
                [complexity]\nbound = 'n'\nsizes = { to = 1024, max = 1024 }\n[[family]]\nname = 'always'\ngenerator = 'inputs::items'\n";
    desk.write("course/exercises/sum.toml", spec).write("work/src/sum.rs", "pub fn sum(_: &[u64]) -> u64 { 0 }");
    desk.write("course/student-template/src/sum.rs", "pub fn sum(_: &[u64]) -> u64 { todo!() }");
    desk.write("course/reference/src/sum.rs", "pub fn sum(items: &[u64]) -> u64 { items.iter().sum() }");
    let failing_inputs = |item: &str, graded_by: &str| {
        let generator = format!(
            "use crate::random;
            pub fn items(n: usize, seed: u64) -> Vec<u64> {{ random::reseed(seed); (0..n).map(|_| {item}).collect() }}"
        );
        desk.write("course/reference/src/inputs.rs", generator);
        if graded_by == "handout" {
            desk.on("native", &["course", "handout", "course", "--only", "sum", "--out", "handout"]).exits(0);
        }
        on_both(&desk, &["work", "--course", graded_by, "--only", "sum"]).map(|report| {
            assert_verdict(&report, "sum", "wrong_answer", "");
            report["exercises"][0]["input"].clone()
        })
    };
    let [native, wasm] = failing_inputs("1 + random::below(1_000_000) as u64", "course");
    assert_eq!(native, wasm);
    let [native, wasm] = failing_inputs("usize::BITS.into()", "handout");
    assert!(native == wasm && wasm.to_string().contains("[64, 64"), "{wasm}");
}

fn class() -> Desk {
    let desk = Desk::new();
    desk.write("class/ada/power.rs", reference("power")).write("class/bob/power.rs", "pub fn power() {}");
    desk
}

fn batch<'a>(out: &'a str, more: &[&'a str]) -> Vec<&'a str> {
    [&["batch", "class", "--only", "power", "--out", out], more].concat()
}

#[test]
fn batch_on_wasm_needs_no_protection_of_the_kernel() {
    let desk = class();
    let unprotected =
        |engine: &str| run(desk.command_on(engine, &batch("out", &[])).env("GRADER_DISABLE", "landlock,seccomp"));
    unprotected("native").exits(3).says("--engine wasm");
    unprotected("wasm").exits(0).says("engine: wasm");
    let results: Value = serde_json::from_str(&desk.read("out/results.json")).unwrap();
    assert_eq!((&results["engine"], &results["submissions"][0]["score"]), (&"wasm".into(), &10.into()));
    assert_eq!(results["missing_protections"], Value::Array(Vec::new()));
    assert!(desk.read("out/index.html").contains("wasm engine"));
}

#[test]
fn a_folder_keeps_to_its_engine_even_after_an_interruption() {
    let desk = class();
    desk.on("wasm", &batch("out", &[])).exits(0);
    let before = desk.read("out/results.json");
    desk.on("native", &batch("out", &[])).exits(2).says("grades from the wasm engine").says("`--engine wasm`");
    std::fs::remove_file(desk.path("out/.grader-state/run")).unwrap();
    desk.on("native", &batch("out", &[])).exits(2).says("grades from the wasm engine");
    assert_eq!(desk.read("out/results.json"), before);
    desk.on("wasm", &batch("out", &[])).exits(0).says("2 unchanged");
}

#[test]
fn shards_of_two_engines_do_not_merge() {
    let desk = class();
    for (engine, out, shard) in [("wasm", "w1", "1/2"), ("wasm", "w2", "2/2"), ("native", "n2", "2/2")] {
        desk.on(engine, &batch(out, &["--shard", shard])).exits(0);
    }
    desk.grader(&["merge", "w1", "n2", "--out", "out"]).exits(2).says("differ in their engine");
    desk.on("native", &batch("native", &[])).exits(0);
    desk.grader(&["merge", "w1", "w2", "--out", "native"]).exits(2).says("grades from the native engine");
    desk.grader(&["merge", "w1", "w2", "--out", "out"]).exits(0).says("engine: wasm");
}

#[test]
fn what_the_first_release_saved_is_native() {
    let desk = Desk::new();
    run(desk.program("cp").arg("-R").arg(repo("tests/fixtures/results-v1/.")).arg(".")).exits(0);
    desk.grader(&["merge", "shard-1", "shard-2", "--out", "out"]).says("engine: native");
    let resumed = ["batch", "class", "--course", "course", "--shard", "1/2", "--out", "shard-1"];
    desk.on("wasm", &resumed).exits(2).says("grades from the native engine");
}
