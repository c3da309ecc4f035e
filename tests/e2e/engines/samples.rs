//! The example solutions get the same reports on both engines, but for steps and bytes.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use serde_json::Value;

use super::on_both;
use crate::support::{Desk, repo};

/// Each course, and its samples.
const COURSES: [(&str, &str); 3] = [
    ("", "tests/corpus"),
    ("tests/courses/textbook", "tests/courses/textbook/samples"),
    ("examples/data-structures", "examples/data-structures/samples"),
];
const OPERATIONS: [&str; 6] = ["comparisons", "additions", "multiplications", "divisions", "clones", "calls"];

/// It shifts a `usize` by 62 bits, and the report must say that this is why it fails.
const NEEDS_64_BITS: &str = "nb_occ/passed--hash-memo.rs";
/// They draw their random numbers by hashing a `usize`, which has other bytes on wasm.
const OTHER_LUCK: [&str; 2] = ["balanced_tree/passed--treap.rs", "quickselect/passed--random-state-clones.rs"];
/// Shrinking them uses up its budget of steps, which goes further on one engine.
const SHRUNK_IN_PART: [&str; 2] =
    ["karatsuba/wrong_answer--columns-wrap-u64.rs", "karatsuba/wrong_answer--fft-mid-base.rs"];

/// One of each kind of verdict, and of each thing that an engine does in its own way.
const KINDS: [&str; 26] = [
    "horner/passed--stdout-lock.rs",
    "horner/passed--hashmap-table.rs",
    "horner/wrong_answer--highest-first.rs",
    "horner/wrong_complexity--remove-front.rs",
    "horner/wrong_complexity--copies-tail.rs",
    "horner/wrong_complexity--through-debug-text.rs",
    "horner/build_failed--integer-literal.rs",
    "nb_occ/crashed--empty-slice.rs",
    "nb_occ/passed--hash-memo.rs",
    "nb_occ/limit_exceeded--stuck-midpoint.rs",
    "nb_occ/passed--recursive-prints.2018.rs",
    "power/not_attempted--todo.rs",
    "power/wrong_complexity--half-twice.rs",
    "merge_sort/build_failed--std-sort-in-macro.rs",
    "merge_sort/wrong_answer--unstable.rs",
    "merge_sort/passed--top-down.rs",
    "karatsuba/passed--ntt-when-long.rs",
    "karatsuba_poly/wrong_complexity--schoolbook.rs",
    "strassen/passed--table-even-padding-33.2024.rs",
    "quickselect/passed--clock-seed-retain.rs",
    "quickselect/passed--random-state-clones.rs",
    "matching/wrong_complexity--kmp-counts-chars.rs",
    "heap/passed--pairing.rs",
    "queue/passed--two-stacks.rs",
    "queue/wrong_answer--shared-length.rs",
    "queue/wrong_complexity--frees-only-when-empty.rs",
];

#[test]
fn a_sample_of_each_kind_is_judged_alike() {
    let chosen: Vec<_> = all().into_iter().filter(|(_, path)| KINDS.iter().any(|kind| path.ends_with(kind))).collect();
    assert!(chosen.len() >= KINDS.len());
    compare(chosen);
}

#[test]
#[ignore = "it grades about 500 solutions twice"]
fn every_sample_is_judged_alike() {
    compare(all());
}

/// Each sample with its course. The exercises take turns, so that a run cut short has seen them all.
fn all() -> Vec<(PathBuf, PathBuf)> {
    let list = |folder: &Path| {
        let mut paths: Vec<_> = fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path()).collect();
        paths.sort();
        paths
    };
    let mut found = Vec::new();
    for (course, samples) in COURSES {
        for exercise in list(&repo(samples)) {
            found.extend(list(&exercise).into_iter().enumerate().map(|(turn, path)| (turn, repo(course), path)));
        }
    }
    found.sort();
    found.into_iter().map(|(_, course, path)| (course, path)).collect()
}

fn compare(samples: Vec<(PathBuf, PathBuf)>) {
    let (waiting, faults) = (Mutex::new(samples.into_iter()), Mutex::new(Vec::new()));
    let next = || waiting.lock().unwrap().next();
    let work = || {
        while let Some((course, path)) = next() {
            let found = differences(&course, &path);
            let line = format!("{}: {}", path.strip_prefix(repo("")).unwrap().display(), found.join("; "));
            // Past the capture, to show how far a long run has got.
            let shown = format!("{line}{}\n", if found.is_empty() { "alike" } else { "" });
            std::io::stderr().write_all(shown.as_bytes()).unwrap();
            faults.lock().unwrap().extend((!found.is_empty()).then_some(line));
        }
    };
    std::thread::scope(|scope| [scope.spawn(work), scope.spawn(work)].into_iter().for_each(drop));
    assert_eq!(faults.into_inner().unwrap().join("\n"), "");
}

fn differences(course: &Path, sample: &Path) -> Vec<String> {
    let id = sample.parent().unwrap().file_name().unwrap().to_str().unwrap();
    let (name, source) = (sample.file_stem().unwrap().to_str().unwrap(), fs::read_to_string(sample).unwrap());
    let selection = ["--course", course.to_str().unwrap(), "--only", id];
    let desk = Desk::new();
    desk.grader(&[&["init", "."], &selection[..]].concat()).exits(0);
    desk.write(&format!("src/{id}.rs"), &source);
    if let Some((_, edition)) = name.rsplit_once('.') {
        desk.write("Cargo.toml", format!("package.edition = \"{edition}\""));
    }
    let [native, wasm] = on_both(&desk, &selection).map(|report| report["exercises"][0].clone());

    let is_among = |names: &[&str]| names.iter().any(|name| sample.ends_with(name));
    if is_among(&[NEEDS_64_BITS]) {
        let is_explained =
            native["verdict"] == "passed" && wasm["hints"].to_string().contains("that is why this line overflows");
        return Vec::from_iter((!is_explained).then(|| format!("on wasm, the hints are {}", wasm["hints"])));
    }
    let mut found = Vec::new();
    if !name.starts_with(wasm["verdict"].as_str().unwrap()) {
        found.push(format!("on wasm it is {}, {}", wasm["verdict"], wasm["summary"]));
    }
    let mut fields = vec!["verdict", "score"];
    // The line that takes the most steps, or the last of them, can be a close call.
    if !["wrong_complexity", "limit_exceeded", "passed"].iter().any(|verdict| native["verdict"] == *verdict) {
        fields.extend(["summary", "location", "printed"]);
        fields.extend(["input", "diff"].into_iter().filter(|_| !is_among(&SHRUNK_IN_PART)));
    }
    let differing = fields.into_iter().filter(|field| native[field] != wasm[field]);
    found.extend(differing.map(|field| format!("{field} is {} and {}", native[field], wasm[field])));
    let on_wasm = operations(&wasm);
    let unlike = operations(&native).into_iter().find_map(|(what, count)| {
        let (_, other) = on_wasm.iter().find(|(other, _)| *other == what)?;
        (count != *other).then(|| format!("{what}: {count} and {other}"))
    });
    found.extend(unlike.filter(|_| !is_among(&OTHER_LUCK)));
    found
}

/// Each count of operations that a report holds, after its meter, family and size.
fn operations(report: &Value) -> Vec<(String, u64)> {
    let list = |value: &Value| value.as_array().cloned().unwrap_or_default();
    let mut counts: Vec<_> = list(&report["parts"]).iter().flat_map(operations).collect();
    for series in list(&report["growth"]) {
        let meter = series["meter"].as_str().unwrap();
        for point in
            list(&series["points"]).iter().filter(|point| OPERATIONS.contains(&meter) && point["stopped"] != true)
        {
            let what = format!("{meter} {} {} at {}", report["name"], series["family"], point["n"]);
            counts.push((what, point["count"].as_u64().unwrap()));
        }
    }
    counts
}

#[test]
fn the_comparison_sees_counts() {
    let desk = super::desk();
    let [native, wasm] = on_both(&desk, &["--only", "power"]).map(|report| operations(&report["exercises"][0]));
    assert!(native.len() > 3, "{native:?}");
    assert_eq!(native, wasm);
}
