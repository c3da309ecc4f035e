//! Explains a zero that may hide finished work: under another name, in another place, or built on another crate.

use super::{LIB, MAIN, Sources, functions};
use crate::course::{Exercise, Verdict};
use crate::sys::files::Tree;
use crate::sys::text::listed;

const NAMED: usize = 3;

/// A sentence for the student and the teacher, where the exercise got this verdict and there is such work.
pub fn astray(sources: &Sources, template: &Tree, exercise: &Exercise, verdict: Verdict) -> Option<String> {
    match verdict {
        Verdict::NotAttempted if exercise.has_function => {
            misnamed(sources, template, &exercise.file(), exercise.id.as_str())
        }
        Verdict::BuildFailed => {
            let (file, crates) = (exercise.file(), &sources.manifest.dependencies);
            let source = sources.text(&file)?;
            let used = crates.iter().find(|name| source.contains(&format!("{name}::")))?;
            Some(format!("{file} uses the crate `{used}`, which cargo would supply and the grader does not"))
        }
        _ => None,
    }
}

fn misnamed(sources: &Sources, template: &Tree, file: &str, name: &str) -> Option<String> {
    let source = sources.text(file).unwrap_or_default();
    let own = functions::all(source);
    let asked = own.iter().find(|function| function.name == name);
    if asked.is_some_and(|function| function.is_written) {
        return None;
    }
    let is_given = |other: &str| template.get(file).is_some_and(|stub| functions::named(stub, other).is_some());
    // Beside a stub, a new function is most likely a helper, unless it is named like the one asked for.
    let others =
        own.iter().filter(|f| f.is_written && (asked.is_none() || f.name.contains(name)) && !is_given(&f.name));
    let others: Vec<String> = others.take(NAMED).map(|function| format!("`{}`", function.name)).collect();
    if !others.is_empty() {
        return Some(format!("{file} has {}, but only a function named `{name}` is graded", listed(others)));
    }
    if asked.is_none() && ["(", "<"].iter().any(|next| source.contains(&format!("fn {name}{next}"))) {
        return Some(format!(
            "{file} mentions `fn {name}`, but only a function at the top level of the file is graded"
        ));
    }
    let has_it = |(path, source): &(&String, &Vec<u8>)| {
        let is_root = [LIB, MAIN].contains(&path.as_str());
        path.ends_with(".rs")
            && functions::named(source, name).is_some_and(|f| f.is_written && (f.is_public || is_root))
    };
    // From the end, so that main.rs comes before the lib.rs that stands for it.
    let (path, _) = sources.files.iter().rev().find(has_it)?;
    Some(format!("`fn {name}` is written in {path}, but only the one in {file} is graded"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finished_work_is_named_and_a_stub_is_not() {
        let stub = "pub fn sum() { todo!() }\nfn given() {}";
        let said = |path: &str, source: &str| {
            let template = Tree::from([("src/sum.rs".to_owned(), stub.into())]);
            let sources = Sources::from_tree(Tree::from([(path.to_owned(), source.into())]));
            misnamed(&sources, &template, "src/sum.rs", "sum").unwrap_or_default()
        };
        for quiet in [stub, "", "fn given() {}", "pub fn sum() { todo!() }\nfn helper() {}"] {
            assert_eq!(said("src/sum.rs", quiet), "");
        }
        assert!(said("src/sum.rs", "pub fn total() {}").contains("has `total`"));
        assert!(said("src/sum.rs", "pub fn sum() { todo!() }\nfn sum2() {}").contains("has `sum2`"));
        assert!(said("src/sum.rs", "mod inner { pub fn sum() {} }").contains("top level"));
        assert!(said("src/main.rs", "fn sum() {}").contains("written in src/main.rs"));
    }
}
