//! Times the grader beside `cargo test`, in one run. `docs/performance.md` has the figures.
//!
//!     cargo bench --bench speed             everything
//!     cargo bench --bench speed -- check    one part: `check`, `samples`, `class`, `scale` or `engines`
//!
//! The last needs `--features wasm`, and the target in the usual compiler or in `WASM_RUSTC`.

mod lab;
mod memory;
mod samples;

use std::io::Write;
use std::ops::Range;
use std::process::Command;

use lab::{CORE, Lab, Solutions, seconds};
use samples::Sample;

const ROUNDS: usize = 7;

fn main() {
    let parts =
        [("check", checks as fn(&Lab)), ("samples", samples), ("class", class), ("scale", scale), ("engines", engines)];
    let is_named = |part: &str| std::env::args().any(|argument| argument == part);
    let everything = !parts.iter().any(|(name, _)| is_named(name));
    say("| work | measured | baseline | ratio | target |\n|---|---|---|---|---|");
    parts.iter().filter(|(name, _)| everything || is_named(name)).for_each(|(_, part)| part(&Lab::new()));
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
    let mut peak: f64 = 0.0;
    for (work, solutions, exit, target) in [
        ("`check`, six right solutions with cutoffs near 32", Solutions::Right, 0, "at most 1.25x"),
        ("the same, with recursion down to size 1", Solutions::DownToOne, 0, "at most 2x"),
        ("the same, all six naive", Solutions::Naive, 1, "at most 2.5x"),
    ] {
        lab.write_crate("crate", solutions, &CORE);
        peak = peak.max(memory::peak(check()).all);
        let unseen = || {
            lab.write_crate("crate", solutions, &CORE);
            [seconds(check(), exit), lab.cargo_test_from_clean()]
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
        [seconds(check(), 0), lab.cargo_test_from_clean()]
    };
    row("the first `check`, cache empty", medians(first), "s", "at most 3x");
    lab.empty_cache();
    row("peak memory of a `check`, all processes", [peak.max(memory::peak(check()).all), 512.0], "MB", "under 1x");
}

/// Every sample is timed once, and the slowest few again: with the inputs and the reference's answers
/// at hand, and without.
fn samples(lab: &Lab) {
    const FINALISTS: usize = 8;
    let all = Sample::all();
    let warm = |sample: &Sample| sample.check(lab);
    let cold = |sample: &Sample| {
        lab.empty_cache();
        sample.check(lab)
    };
    let finalists = &slowest_first(&all, warm)[..FINALISTS];
    lab.write_crate("crate", Solutions::Right, &CORE);
    let slowest_row = |state: &str, check: &dyn Fn(&Sample) -> f64, target: &str| {
        let slowest = slowest_first(finalists.iter().copied(), check)[0];
        let work = format!("the slowest sample{state}, `{}`", slowest.name());
        row(&work, medians(|| [check(slowest), lab.cargo_test_from_clean()]), "s", target);
    };
    slowest_row("", &warm, "at most 8x");
    slowest_row(" with the cache empty", &cold, "none");
}

fn slowest_first<'a>(samples: impl IntoIterator<Item = &'a Sample>, time: impl Fn(&Sample) -> f64) -> Vec<&'a Sample> {
    let mut timed = Vec::from_iter(samples.into_iter().map(|sample| (time(sample), sample)));
    timed.sort_by(|a, b| b.0.total_cmp(&a.0));
    timed.into_iter().map(|(_, sample)| sample).collect()
}

/// Both engines get the same compiler.
fn engines(lab: &Lab) {
    const WORK: &str = "`check` of six right solutions: `--engine wasm` against `--engine native`";
    if !cfg!(feature = "wasm") {
        return say(&format!("| {WORK} | not measured without `--features wasm` | | | |"));
    }
    let unseen = |engine: &str| {
        lab.write_crate("crate", Solutions::Right, &CORE);
        let mut command = lab.grader(&["check", "crate", "--tag", "core", "--engine", engine]);
        command.envs(std::env::var_os("WASM_RUSTC").map(|path| ("GRADER_RUSTC", path)));
        seconds(command, 0)
    };
    let pair = || ["wasm", "native"].map(unseen);
    // The first of each builds its runtime and the reference's answers.
    pair();
    row(WORK, medians(pair), "s", "at most 2x");
}

fn write_class(lab: &Lab, class: &str, students: Range<usize>, exercises: &[&str]) {
    for student in students {
        lab.write_crate(&format!("{class}/student-{student}"), Solutions::of_student(student), exercises);
    }
}

/// The class arrives forty at a time, and both sides grade each lot by turns: a shared machine's
/// speed drifts over the minutes that two whole runs would take.
fn class(lab: &Lab) {
    let batch = |jobs: &str| {
        let mut command =
            lab.grader(&["batch", "class", "--out", &format!("out-{jobs}"), "--tag", "core", "--jobs", jobs]);
        command.env("GRADER_CACHE_DIR", lab.path(&format!("cache-{jobs}")));
        seconds(command, 0)
    };
    let (mut one, mut two) = (0.0, 0.0);
    for first in (0..200).step_by(40) {
        write_class(lab, "class", first..first + 40, &CORE);
        one += batch("1");
        two += batch("2");
    }
    row("`batch` of 200: `--jobs 1` against `--jobs 2`", [one, two], "s", "at least 1.8x");
    write_class(lab, "class", 0..1, &CORE);
    row("that class: grading it against a regrade, one changed", [two, batch("2")], "s", "at least 30x");
}

fn scale(lab: &Lab) {
    let [small, large] = [200, 2000].map(|students| {
        let class = format!("class-{students}");
        write_class(lab, &class, 0..students, &["horner"]);
        lab.empty_cache();
        memory::peak(lab.grader(&["batch", &class, "--out", &format!("out-{students}"), "--only", "horner"]))
    });
    row("`batch` of 2,000 against 200, on `horner`: time", [large.seconds, small.seconds], "s", "at most 11x");
    row("the same: the grader's own memory", [large.own, small.own], "MB", "at most 2x");
}
