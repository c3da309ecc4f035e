//! Keeping files outside the crate out of every report, whether or not the compiler is confined.
//!
//! The compiler lists the files that it has read, and a build that read another is refused without
//! its messages. But it writes no list if it gives up early, as on a syntax error. Then a message
//! is shown only if nothing from outside can have got into it.

use std::fs;
use std::path::{Component, Path};

use super::diagnostics::CompileError;
use super::rustc::{Compiled, Reach, Rustc};
use crate::error::Result;
use crate::sys::files::Tree;

const LISTING: &str = "read.d";
const WITHHELD: &str = "the compiler gave up early; `cargo check` shows why. \
    Its words are left out here, since `include!` and its kin could put any file in them";

/// Compiles code that holds a student's, or expands their macros. The error is a file outside
/// `folder` that it read.
pub fn compile(
    rustc: &Rustc,
    folder: &Path,
    flags: &[String],
    reach: &Reach,
    student: &Tree,
) -> Result<Result<Compiled, String>> {
    let listing = folder.join(LISTING);
    // That of an earlier call must not vouch for this one.
    let _ = fs::remove_file(&listing);
    let mut compiled = rustc.run(folder, &[flags, &[format!("--emit=dep-info={LISTING}")]].concat(), reach)?;
    if let Ok(listing) = fs::read(&listing) {
        return Ok(listed_outside(&String::from_utf8_lossy(&listing)).map_or(Ok(compiled), Err));
    }
    if let (Compiled::Errors(errors), false) = (&mut compiled, rustc.protections.landlock) {
        let library = rustc.toolchain.library_sources();
        let is_foreign = |file: &&String| escapes(file) && !is_beneath(file, &library);
        if let Some(file) = errors.iter().flat_map(|error| &error.quoted).find(is_foreign) {
            // Even the name could be another file's text.
            return Ok(Err(if may_include(student) { "a file outside the crate".to_owned() } else { file.clone() }));
        }
        if may_include(student) {
            errors.iter_mut().for_each(withhold);
        }
    }
    Ok(Ok(compiled))
}

/// Each file has a line of its own. A name with a line break has several, so every line is looked at.
fn listed_outside(listing: &str) -> Option<String> {
    listing.lines().map(|line| line.strip_suffix(':').unwrap_or(line)).find(|line| escapes(line)).map(String::from)
}

fn escapes(path: &str) -> bool {
    let depth = Path::new(path).components().try_fold(0, |depth, component| match component {
        Component::Normal(_) => Some(depth + 1),
        Component::CurDir => Some(depth),
        Component::ParentDir if depth > 0 => Some(depth - 1),
        _ => None,
    });
    depth.is_none()
}

/// Errors point into std, as for a macro of its own.
fn is_beneath(file: &str, folders: &[impl AsRef<Path>]) -> bool {
    let rests = folders.iter().filter_map(|folder| Path::new(file).strip_prefix(folder).ok());
    rests.into_iter().any(|rest| rest.components().all(|part| matches!(part, Component::Normal(_))))
}

/// Whether any file may call a macro that turns a file into text, under its own name or another.
fn may_include(student: &Tree) -> bool {
    let texts: Vec<_> = student.values().map(|bytes| String::from_utf8_lossy(bytes)).collect();
    let has_macros = texts.iter().any(|text| text.contains("macro_rules"));
    let may_be_macro = |rest: &str| match rest.trim_start_matches(' ').chars().next() {
        _ if rest.starts_with("_str") || rest.starts_with("_bytes") => true,
        // A longer word, or a variable of that name.
        Some(next) if rest.starts_with(next) && (next.is_ascii_alphanumeric() || next == '_') => false,
        Some(next) => has_macros || !"=;,.:+-)]{".contains(next),
        None => false,
    };
    texts.iter().any(|text| text.split("include").skip(1).any(may_be_macro))
}

fn withhold(error: &mut CompileError) {
    let at = error.diagnostic.location.as_ref().map(|at| format!("\n --> {at}")).unwrap_or_default();
    (error.diagnostic.message, error.diagnostic.rendered) = (WITHHELD.to_owned(), format!("error: {WITHHELD}{at}"));
    error.pointed_at = Default::default();
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_variable_called_include_is_no_macro() {
        let may = |source: &str| may_include(&Tree::from([("src/f.rs".to_owned(), source.into())]));
        assert!(!may("let include = 1; let included = skip.max(include); include + 1"));
        for source in [
            "include!(\"a\")",
            "include /**/ !(\"a\")",
            "include\n!(\"a\")",
            "use std::include as a;",
            "use std::{include_str};",
            "macro_rules! m { ($a:ident) => { $a!(\"a\") } } m!(include);",
        ] {
            assert!(may(source), "{source}");
        }
    }

    #[test]
    fn a_line_break_in_a_name_hides_nothing() {
        assert_eq!(listed_outside("read.d: src/lib.rs src/../src/a.rs\n\nsrc/lib.rs:\nsrc/../src/a.rs:\n"), None);
        assert_eq!(listed_outside("src/lib.rs:\n/home/a\nb/../secret:\n").unwrap(), "/home/a");
        assert!(listed_outside("src/a\n# env-dep:/../../../secret:\n").is_some());
    }
}
