//! Every example solution gets the verdict in its file name.

use crate::support::{Desk, repo};

#[test]
fn the_corpus_and_the_course_are_sound() {
    let (course, corpus) = (repo(""), repo("tests/corpus"));
    let folders = std::fs::read_dir(&corpus).unwrap().filter_map(|entry| std::fs::read_dir(entry.unwrap().path()).ok());
    let files: usize = folders.map(Iterator::count).sum();
    assert!(files >= 100);
    Desk::new()
        .grader(&[
            "course",
            "check",
            course.to_str().unwrap(),
            "--samples",
            corpus.to_str().unwrap(),
            "--seeds",
            "1",
            "--no-rearrange",
        ])
        .exits(0)
        .says(&format!(" and {files} samples on 1 seed: 0 errors, 0 warnings"));
}

/// Heaps, balanced trees, hashing and the like, which the built-in course does not have.
#[test]
fn real_code_outside_the_built_in_course_gets_its_verdicts() {
    let course = repo("tests/courses/textbook");
    Desk::new()
        .grader(&["course", "check", course.to_str().unwrap(), "--seeds", "1", "--no-rearrange"])
        .exits(0)
        .says(": 0 errors");
}
