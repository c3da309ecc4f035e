//! Measures found and false pairs on the project's model-written solutions. `--nocapture` shows the figures.

mod disguise;

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use super::pairs::{compare, covered};
use super::{SourceFile, TemplateRuns};

/// Tokens beyond the template and the common code: about five lines.
const LONG: usize = 50;

/// The solutions to one exercise.
struct Class {
    template: Vec<String>,
    solutions: Vec<(PathBuf, String)>,
}

fn files(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<PathBuf> =
        fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

fn sources(folder: &Path) -> Vec<(PathBuf, String)> {
    let rust = files(folder).into_iter().filter(|path| path.extension().is_some_and(|ending| ending == "rs"));
    rust.filter_map(|path| Some((path.clone(), fs::read_to_string(path).ok()?))).collect()
}

fn classes() -> Vec<Class> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let mut classes = Vec::new();
    for (solutions, template) in [
        ("tests/corpus", "student-template/src"),
        ("tests/courses/textbook/samples", "tests/courses/textbook/student-template/src"),
    ] {
        let template: Vec<String> = sources(&root.join(template)).into_iter().map(|(_, source)| source).collect();
        for folder in files(&root.join(solutions)).into_iter().filter(|path| path.is_dir()) {
            let solutions = sources(&folder).into_iter().filter(|(_, source)| syn::parse_file(source).is_ok());
            classes.push(Class { template: template.clone(), solutions: solutions.collect() });
        }
    }
    classes
}

fn sketch(given: &TemplateRuns, source: &str) -> Box<[u32]> {
    given.sketch(&[SourceFile { path: String::new(), text: source.to_owned() }])
}

fn own_lines<'a>(source: &'a str, template: &[String]) -> BTreeSet<&'a str> {
    let code = source.lines().map(str::trim).filter(|line| line.len() > 15 && !line.starts_with("//"));
    code.filter(|line| !template.iter().any(|given| given.contains(line))).collect()
}

/// Many solutions were made by editing another. This tells them by their text, not by the method under test:
/// a third of the shorter one's own lines stand in the other, letter for letter.
fn share_text(one: &BTreeSet<&str>, other: &BTreeSet<&str>) -> bool {
    let shared = one.intersection(other).count();
    shared > 0 && 3 * shared >= one.len().min(other.len())
}

/// How many were flagged, of how many.
#[derive(Debug, Default)]
struct Tally(usize, usize);

impl Tally {
    fn count(&mut self, is_flagged: bool) {
        (self.0, self.1) = (self.0 + usize::from(is_flagged), self.1 + 1);
    }
}

#[test]
fn disguised_copies_are_found_and_independent_work_is_not() {
    measure(12);
}

#[test]
fn a_textbook_loop_is_no_match_even_in_a_small_class() {
    let with = |body: &str| format!("pub fn horner<T: Ring>(terms: &[T], x: T) -> T {{ {body} }}");
    let given = TemplateRuns::of(&[with("todo!()")]);
    for body in [
        "let mut sum = T::zero(); for term in terms.iter().rev() { sum = sum * x + *term; } sum",
        "terms.iter().rev().fold(T::zero(), |sum, &term| sum * x + term)",
    ] {
        assert_eq!(compare(&vec![sketch(&given, &with(body)); 2]).pairs, [], "{body}");
    }
}

#[test]
#[ignore = "long: run by .ci/run"]
fn every_solution_is_disguised() {
    measure(1);
}

/// Of each class, one solution in `step` is copied.
#[expect(clippy::print_stdout)]
fn measure(step: usize) {
    let [mut copies, mut long_copies, mut all_pairs, mut independent] = std::array::from_fn(|_| Tally::default());
    for class in classes() {
        let given = TemplateRuns::of(&class.template);
        let sketches: Vec<_> = class.solutions.iter().map(|(_, source)| sketch(&given, source)).collect();
        let lines: Vec<_> = class.solutions.iter().map(|(_, source)| own_lines(source, &class.template)).collect();
        let honest = compare(&sketches);
        for (index, (path, source)) in class.solutions.iter().enumerate() {
            for other in 0..index {
                let is_flagged = honest.pairs.iter().any(|pair| pair.solutions == [other, index]);
                all_pairs.count(is_flagged);
                if !share_text(&lines[other], &lines[index]) {
                    independent.count(is_flagged);
                }
            }
            if index % step > 0 {
                continue;
            }
            let copy = sketch(&given, &disguise::all(source, path.file_name().unwrap().as_encoded_bytes()));
            let pairs = compare(&[&sketches[..], &[copy]].concat()).pairs;
            let is_found = pairs.iter().any(|pair| pair.solutions == [index, sketches.len()]);
            copies.count(is_found);
            if covered((0..sketches[index].len()).filter(|&at| !honest.common.contains(&sketches[index][at]))) >= LONG {
                long_copies.count(is_found);
            }
        }
    }
    println!("copies {copies:?}, long copies {long_copies:?}, all pairs {all_pairs:?}, independent {independent:?}");
    assert!(long_copies.1 > 200 / step && 100 * long_copies.0 >= 95 * long_copies.1);
    assert!(independent.1 > 2000 && 100 * independent.0 < independent.1);
}
