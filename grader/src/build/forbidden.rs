//! Finding forbidden library functions, however they are spelled.
//!
//! The compiler has already resolved aliases, macros and method calls by the time it writes LLVM
//! IR. So this walks the calls in the IR, and compares the demangled names with the spec's patterns.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use super::harness::{ADAPTER_MODULE, STUDENT_CRATE};
use crate::engine::ENTRY;

const LIBRARY_CRATES: [&str; 3] = ["std", "core", "alloc"];

/// The nearest function of the library that matches a pattern and that the adapter can reach. What
/// the harness does to build an input, and the course's own closures, are not the student's doing.
pub fn first_reached(ir: &str, patterns: &[String]) -> Option<String> {
    let (references, adapter) = (references(ir), format!("{STUDENT_CRATE}::{ADAPTER_MODULE}::"));
    let is_adapters =
        |symbol: &&str| format!("{:#}", rustc_demangle::demangle(symbol)).trim_start_matches('<').starts_with(&adapter);
    let starts: BTreeSet<&str> = references.keys().copied().filter(is_adapters).collect();
    search(&references, if starts.is_empty() { BTreeSet::from([ENTRY]) } else { starts }, patterns)
}

/// The same, from each function of the student's that the course's tests use.
pub fn first_reached_by_student(tests_ir: &str, student_ir: &str, patterns: &[String]) -> Option<String> {
    let is_students = |symbol: &&str| {
        let name = format!("{:#}", rustc_demangle::demangle(symbol));
        name.trim_start_matches(['<', '&']).starts_with(&format!("{STUDENT_CRATE}::"))
            || name.contains(&format!(" as {STUDENT_CRATE}::"))
    };
    let mut all = references(tests_ir);
    let used = all.values().flatten().copied().filter(is_students).collect();
    all.extend(references(student_ir));
    search(&all, used, patterns)
}

fn search<'a>(
    references: &BTreeMap<&'a str, Vec<&'a str>>,
    mut seen: BTreeSet<&'a str>,
    patterns: &[String],
) -> Option<String> {
    let mut waiting: VecDeque<&str> = seen.iter().copied().collect();
    while let Some(symbol) = waiting.pop_front() {
        let paths = library_paths(&format!("{:#}", rustc_demangle::demangle(symbol)));
        if let Some(path) = paths.iter().find(|path| patterns.iter().any(|pattern| matches(pattern, path))) {
            return Some(path[path.len().saturating_sub(2)..].join("::"));
        }
        waiting.extend(references.get(symbol).into_iter().flatten().filter(|next| seen.insert(next)));
    }
    None
}

/// For each function or constant, the symbols in its definition.
fn references(ir: &str) -> BTreeMap<&str, Vec<&str>> {
    let mut references: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    let mut owner = None;
    for line in ir.lines() {
        let mut symbols = line.split('@').skip(1).map(|rest| {
            let name = rest.trim_start_matches('"');
            &name[..name.find(|c: char| !c.is_alphanumeric() && !"_.$".contains(c)).unwrap_or(name.len())]
        });
        if line.starts_with("define ") || line.starts_with('@') {
            owner = symbols.next();
        } else if line.starts_with('}') || line.starts_with("declare ") {
            owner = None;
        }
        if let Some(owner) = owner {
            references.entry(owner).or_default().extend(symbols);
        }
    }
    references
}

/// The names that a demangled function goes by, without type arguments. `<[T]>::sort` gives
/// `core::slice::sort`, and a trait's method gives both the type's path and the trait's. A function
/// that the student defined gives none.
fn library_paths(name: &str) -> Vec<Vec<String>> {
    let flat = |text: &str, keep_depth: usize| {
        let mut depth = 0usize;
        let outside = |c: &char| {
            depth += usize::from(*c == '<');
            let keep = depth <= keep_depth;
            depth = depth.saturating_sub(usize::from(*c == '>'));
            keep
        };
        text.replace("->", "").chars().filter(outside).collect::<String>()
    };
    let qualified = name.starts_with('<').then(|| flat(name, 1));
    let paths = match qualified.as_ref().and_then(|name| name[1..].split_once('>')) {
        Some((owners, method)) => {
            let method = flat(method, 0);
            let path = |owner: &str| match owner {
                _ if owner.starts_with('[') => format!("core::slice{method}"),
                _ if !owner.contains("::") => format!("core::{owner}{method}"),
                _ => format!("{owner}{method}"),
            };
            owners.split(" as ").map(path).collect()
        }
        None => vec![flat(name, 0)],
    };
    let paths: Vec<Vec<String>> =
        paths.iter().map(|path| path.split("::").filter(|s| !s.is_empty()).map(String::from).collect()).collect();
    let is_library = |path: &Vec<String>| path.first().is_some_and(|first| LIBRARY_CRATES.contains(&first.as_str()));
    if paths.iter().all(is_library) { paths } else { Vec::new() }
}

/// Whether the pattern's segments stand side by side somewhere in the path.
fn matches(pattern: &str, path: &[String]) -> bool {
    let wanted: Vec<&str> = pattern.split("::").filter(|segment| !LIBRARY_CRATES.contains(segment)).collect();
    // `std::collections::BTreeSet` is defined further down, so a type's name decides alone.
    let wanted = &wanted[wanted.iter().position(|segment| segment.starts_with(char::is_uppercase)).unwrap_or(0)..];
    let same = |(want, segment): (&&str, &String)| {
        want.strip_suffix('*').map_or(segment == want, |start| segment.starts_with(start))
    };
    !wanted.is_empty() && path.windows(wanted.len()).any(|window| wanted.iter().zip(window).all(same))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn patterns_match_the_library_and_not_the_student() {
        let found = |pattern: &str, name: &str| library_paths(name).iter().any(|path| matches(pattern, path));
        assert!(found("slice::sort*", "<[grader_runtime::key::Key]>::sort_by::<submission::f::{closure#0}>"));
        assert!(found("std::collections::BinaryHeap", "<alloc::collections::binary_heap::BinaryHeap<u8>>::push"));
        assert!(found("Iterator::max", "<core::slice::iter::Iter<u8> as core::iter::traits::iterator::Iterator>::max"));
        assert!(found("u64::pow", "<u64>::pow"));
        assert_eq!(library_paths("<[u8]>::sort_by::<<u8 as core::cmp::Ord>::cmp>"), [["core", "slice", "sort_by"]]);
        assert!(!found("slice::sort*", "<[u8]>::is_sorted"));
        assert!(!found("slice::sort*", "<[u8] as submission::merge_sort::Mine>::sort"));
        assert!(!found("sort", "submission::merge_sort::sort::<u8>"));
        assert!(!found("BinaryHeap", "<submission::BinaryHeap>::push"));
    }
}
