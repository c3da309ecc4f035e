//! Every example solution gets the verdict in its file name. These take minutes, so `.ci/run` runs them:
//!
//!     cargo test --test e2e -- --ignored corpus::

use std::fs;

use crate::support::{Desk, Outcome, repo, sample};

/// A file of the corpus, the text in it that holds its constants, and others that give the same verdict.
const VARIANTS: [(&str, &str, &str, &[&str]); 5] = [
    ("karatsuba", "passed--ntt-when-long", ">= 4000", &[">= 1500", ">= 3000"]),
    ("karatsuba", "passed--ntt-when-long", "<= 256 {", &["< 32 {"]),
    (
        "karatsuba",
        LEVELS,
        "16 || depth == 4",
        &[
            "1 || depth == 9",
            "3 || depth == 6",
            "8 || depth == 3",
            "8 || depth == 5",
            "16 || depth == 6",
            "32 || depth == 5",
            "256 || depth == 4",
        ],
    ),
    (
        "karatsuba_poly",
        LEVELS,
        "128 || depth == 4",
        &["1 || depth == 1", "32 || depth == 6", "64 || depth == 6", "128 || depth == 5", "256 || depth == 4"],
    ),
    (
        "strassen",
        LEVELS,
        "16 || depth == 4",
        &[
            "1 || depth == 6",
            "2 || depth == 6",
            "8 || depth == 5",
            "32 || depth == 2",
            "32 || depth == 3",
            "64 || depth == 2",
            "128 || depth == 1",
        ],
    ),
];
const LEVELS: &str = "wrong_complexity--levels-beside-a-cutoff";

/// Checks a course of this repository on one seed, which must find nothing wrong in `count` samples.
fn check(desk: &Desk, course: &str, count: usize, flags: &[&str]) -> Outcome {
    desk.grader(&[&["course", "check", repo(course).to_str().unwrap(), "--seeds", "1"], flags].concat())
        .exits(0)
        .says(&format!(" and {count} samples on 1 seed: 0 errors"))
}

fn count(samples: &str) -> usize {
    let folders = fs::read_dir(repo(samples)).unwrap().filter_map(|entry| fs::read_dir(entry.unwrap().path()).ok());
    folders.map(Iterator::count).sum()
}

#[test]
#[ignore = "long: run by .ci/run"]
fn the_corpus_and_the_course_are_sound() {
    let (corpus, count) = (repo("tests/corpus"), count("tests/corpus"));
    check(&Desk::new(), "", count, &["--samples", corpus.to_str().unwrap(), "--no-rearrange"]).says(" 0 warnings");
}

#[test]
#[ignore = "long: run by .ci/run"]
fn other_constants_change_no_verdict() {
    let (desk, mut count) = (Desk::new(), 0);
    for (id, name, constants, others) in VARIANTS {
        let source = sample(id, name);
        assert_eq!(source.matches(constants).count(), 1, "{id}/{name}");
        for other in others {
            count += 1;
            desk.write(&format!("samples/{id}/{name}-{count}.rs"), source.replace(constants, other));
        }
    }
    check(&desk, "", count, &["--samples", "samples", "--no-rearrange", "--only", "karatsuba,karatsuba_poly,strassen"]);
}

/// Heaps, balanced trees, hashing and the like, which the built-in course does not have.
#[test]
#[ignore = "long: run by .ci/run"]
fn real_code_outside_the_built_in_course_gets_its_verdicts() {
    check(&Desk::new(), "tests/courses/textbook", count("tests/courses/textbook/samples"), &["--no-rearrange"]);
}

#[test]
#[ignore = "long: run by .ci/run"]
fn the_data_structures_course_is_sound() {
    check(&Desk::new(), "examples/data-structures", count("examples/data-structures/samples"), &[]).says(" 0 warnings");
}
