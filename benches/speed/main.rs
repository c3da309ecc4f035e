//! Times the grader beside `cargo test`, in one run. `docs/performance.md` has the figures.
//!
//!     cargo bench --bench speed            everything
//!     cargo bench --bench speed -- check   one crate only
//!     cargo bench --bench speed -- batch   classes only

mod lab;
mod memory;

use std::fs;
use std::io::Write;
use std::process::Command;

use lab::{CORE, Lab, Solutions, seconds};

const ROUNDS: usize = 7;

fn main() {
    let wanted = |part: &str| std::env::args().any(|argument| argument == part);
    let both = !wanted("check") && !wanted("batch");
    say("| work | measured | baseline | ratio | target |\n|---|---|---|---|---|");
    if both || wanted("check") {
        checks(&Lab::new());
    }
    if both || wanted("batch") {
        batches(&Lab::new());
    }
}

fn say(line: &str) {
    std::io::stdout().write_all(format!("{line}\n").as_bytes()).unwrap();
}

fn row(work: &str, [measured, baseline]: [f64; 2], unit: &str, target: &str) {
    say(&format!("| {work} | {measured:.3} {unit} | {baseline:.3} {unit} | {:.2}x | {target} |", measured / baseline));
}

/// The medians of a pair that is measured by turns, so that drift falls on both alike.
fn medians(mut pair: impl FnMut() -> [f64; 2]) -> [f64; 2] {
    let rounds: Vec<[f64; 2]> = (0..ROUNDS).map(|_| pair()).collect();
    [0, 1].map(|side| {
        let mut times: Vec<f64> = rounds.iter().map(|round| round[side]).collect();
        times.sort_by(f64::total_cmp);
        times[ROUNDS / 2]
    })
}

fn checks(lab: &Lab) {
    let check = || lab.grader(&["check", "crate", "--tag", "core"]);
    let from_clean = || {
        let _ = fs::remove_dir_all(lab.path("crate/target"));
        seconds(lab.cargo_test(), 0)
    };
    let mut peak: f64 = 0.0;
    for (work, solutions, exit, target) in [
        ("`check`, six right solutions with cutoffs near 32", Solutions::Right, 0, "at most 2x"),
        ("the same, with recursion down to size 1", Solutions::DownToOne, 0, "at most 4x"),
        ("the same, all six naive", Solutions::Naive, 1, "at most 4x"),
    ] {
        lab.write_crate("crate", solutions, &CORE);
        peak = peak.max(memory::peak(check()).all);
        let unseen = || {
            lab.write_crate("crate", solutions, &CORE);
            [seconds(check(), exit), from_clean()]
        };
        row(work, medians(unseen), "s", target);
    }

    lab.write_crate("crate", Solutions::Right, &CORE);
    seconds(lab.cargo_test(), 0);
    let after_edit = |command: &dyn Fn() -> Command| {
        lab.write_crate("crate", Solutions::Right, &["horner"]);
        let incremental = seconds(lab.cargo_test(), 0);
        seconds(lab.grader(&["check", "crate", "--only", "nb_occ"]), 0);
        [seconds(command(), 0), incremental]
    };
    row(
        "`check --only horner` after an edit",
        medians(|| after_edit(&|| lab.grader(&["check", "crate", "--only", "horner"]))),
        "s",
        "at most 1x",
    );
    let again = || {
        seconds(check(), 0);
        check()
    };
    row("`check` with nothing changed", medians(|| after_edit(&again)), "s", "at most 0.2x");

    let first = || {
        lab.empty_cache();
        [seconds(check(), 0), from_clean()]
    };
    row("the first `check`, cache empty", medians(first), "s", "at most 6x");
    lab.empty_cache();
    row("peak memory of a `check`, all processes", [peak.max(memory::peak(check()).all), 512.0], "MB", "under 1x");
}

fn batches(lab: &Lab) {
    let batch = |class: &str, out: &str, more: &[&str]| lab.grader(&[&["batch", class, "--out", out], more].concat());
    let write_class = |class: &str, students: usize, exercises: &[&str]| {
        (0..students).for_each(|student| {
            lab.write_crate(&format!("{class}/student-{student}"), Solutions::of_student(student), exercises)
        });
    };
    let core = |out: &str, jobs: &str| {
        lab.empty_cache();
        seconds(batch("class", out, &["--tag", "core", "--jobs", jobs]), 0)
    };
    write_class("class", 200, &CORE);
    let (one, two) = (core("one", "1"), core("two", "2"));
    row("`batch` of 200: `--jobs 1` against `--jobs 2`", [one, two], "s", "at least 1.8x");
    lab.write_crate("class/student-0", Solutions::Right, &CORE);
    row(
        "that class: first run against regrade, one changed",
        [two, seconds(batch("class", "two", &["--tag", "core"]), 0)],
        "s",
        "at least 30x",
    );

    let [small, large] = [200, 2000].map(|students| {
        let class = format!("class-{students}");
        write_class(&class, students, &["horner"]);
        lab.empty_cache();
        memory::peak(batch(&class, &format!("out-{students}"), &["--only", "horner"]))
    });
    row("`batch` of 2,000 against 200, on `horner`: time", [large.seconds, small.seconds], "s", "at most 11x");
    row("the same: the grader's own memory", [large.own, small.own], "MB", "at most 2x");
}
