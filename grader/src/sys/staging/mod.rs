//! Laying a crate out in a scratch folder, on a system that may not hold all of its file names.

mod devices;

use std::borrow::Cow;
use std::fs;
use std::path::Path;

use super::files::Tree;
use super::names::Rules;
use crate::error::{Error, Result};

/// Writes `tree` into `folder`, where half a file does no harm. Returns the flags with which rustc
/// calls each file by its name in `tree`.
pub fn write(folder: &Path, tree: &Tree) -> Result<Vec<String>> {
    write_under(Rules::HERE, folder, tree)
}

fn write_under(rules: Rules, folder: &Path, tree: &Tree) -> Result<Vec<String>> {
    let mut tree = Cow::Borrowed(tree);
    let flags = devices::rename_modules(rules, &mut tree);
    for name in writable(rules, &tree)? {
        let path = folder.join(name);
        let written = fs::create_dir_all(path.parent().unwrap_or(folder)).and_then(|()| fs::write(&path, &tree[name]));
        written.map_err(|cause| Error::writing(&path, cause))?;
    }
    Ok(flags)
}

/// The files that can lie in a folder under their own names. One that cannot is left out if no code
/// names it. Otherwise other code would be graded than was sent, so this fails.
fn writable(rules: Rules, tree: &Tree) -> Result<Vec<&String>> {
    let mut needed = Vec::new();
    for twins in rules.twins(tree.keys()) {
        // The root, and whatever else the grader adds, is in lower case.
        let is_first_choice = |path: &str| !rules.refuses(path) && (twins.len() == 1 || path == path.to_lowercase());
        needed.extend(twins.iter().filter(|path| is_first_choice(path) || is_named(tree, path)));
    }
    match rules.obstacle(needed.iter().copied()) {
        Some(cause) => Err(Error::fault(cause, "rename that file, or grade this crate on Linux")),
        None => Ok(needed),
    }
}

/// Whether any other file of Rust may load this one: by a `mod`, its own or a macro's, or by a string.
fn is_named(tree: &Tree, path: &str) -> bool {
    let file = path.strip_suffix("/mod.rs").unwrap_or(path).rsplit('/').next().unwrap_or(path);
    let sources = tree.iter().filter(|(other, _)| *other != path && other.ends_with(".rs"));
    let sources: Vec<_> = sources.map(|(_, code)| String::from_utf8_lossy(code)).collect();
    let before = |word| sources.iter().flat_map(move |code| before_each(word, code));
    let macro_declares = before("$").any(|start| start.ends_with("mod"));
    before(file.strip_suffix(".rs").unwrap_or(file))
        .any(|start| macro_declares || start.ends_with("mod") || start.ends_with(['"', '/', '\\', '#']))
}

/// The code before each place where `word` stands, and not just starts a longer one, without trailing spaces.
fn before_each<'a>(word: &'a str, code: &'a str) -> impl Iterator<Item = &'a str> {
    let is_letter = |c: char| c.is_alphanumeric() || c == '_';
    let goes_on = move |at: usize| word.ends_with(is_letter) && code[at + word.len()..].starts_with(is_letter);
    code.match_indices(word).filter(move |(at, _)| !goes_on(*at)).map(|(at, _)| code[..at].trim_end())
}

#[cfg(test)]
mod tests {
    use std::process::Command;

    use super::*;

    fn tree(files: &[(&str, &str)]) -> Tree {
        files.iter().map(|(name, code)| (format!("src/{name}"), code.as_bytes().to_vec())).collect()
    }

    fn staged(rules: Rules, root: &str, others: &[&str]) -> Result<Vec<String>, String> {
        let files: Vec<_> = others.iter().map(|name| (*name, "")).chain([("lib.rs", root)]).collect();
        let tree = tree(&files);
        let kept = writable(rules, &tree).map_err(|error| error.to_string())?;
        Ok(kept.into_iter().map(|path| path["src/".len()..].to_owned()).collect())
    }

    /// What rustc says of these files, written as on Windows.
    fn compiled(files: &[(&str, &str)]) -> Result<String> {
        let folder = tempfile::tempdir().unwrap();
        let flags = write_under(Rules::WINDOWS, folder.path(), &tree(files))?;
        let mut rustc = Command::new("rustc");
        rustc.args(["src/lib.rs", "--edition=2021", "--crate-type=lib", "--emit=metadata", "--error-format=short"]);
        Ok(String::from_utf8(rustc.args(flags).current_dir(folder.path()).output().unwrap().stderr).unwrap())
    }

    #[test]
    fn a_stray_file_that_the_system_cannot_hold_is_left_out() {
        let strays = ["aux.rs", "CON", "com1/a.rs", "a.rs.", "a.rs ", "a.rs:b", "why?.txt", "LIB.rs", "Sort.rs"];
        let files = [&strays[..], &["sort.rs", "auxiliary.rs", "com10.rs"]].concat();
        let root = "mod sort; mod auxiliary; enum Sort {} fn f(aux: u8) { crate::aux::g() }";
        let kept = staged(Rules::WINDOWS, root, &files).unwrap();
        assert_eq!(kept, ["auxiliary.rs", "com10.rs", "lib.rs", "sort.rs"]);
        assert_eq!(staged(Rules::MACOS, root, &files).unwrap().len(), files.len() - 1);
        assert_eq!(staged(Rules::LINUX, root, &files).unwrap().len(), files.len() + 1);
    }

    #[test]
    fn one_that_the_code_needs_is_a_fault_and_not_a_grade() {
        for (rules, root, files, cause) in [
            (Rules::WINDOWS, "include!(\"a?.in\");", &["a?.in"][..], "src/a?.in: Windows allows no file"),
            (Rules::MACOS, "mod Sort;", &["Sort.rs", "sort.rs"], "src/Sort.rs and src/sort.rs are one"),
            (Rules::MACOS, "", &["\u{e9}.rs", "e\u{301}.rs"], "are one and the same"),
        ] {
            assert!(staged(rules, root, files).unwrap_err().contains(cause), "{root}");
            assert!(staged(Rules::LINUX, root, files).is_ok());
        }
        for root in [
            "#[path = \"aux.rs\"] mod helper;",
            "#[path = \"aux.rs\"] mod aux;",
            "mod r#aux;",
            "macro_rules! declare { ($name:ident) => { mod $name; } } declare!(aux);",
        ] {
            let fault = compiled(&[("lib.rs", root), ("aux.rs", "")]).unwrap_err().to_string();
            assert!(fault.contains("src/aux.rs: Windows allows no file"), "{fault}");
        }
    }

    #[test]
    fn a_module_named_like_a_device_compiles_and_keeps_its_name_in_errors() {
        let root = "#![deny(warnings)] /// mod con;\n pub mod aux; pub mod sort; #[cfg(test)] mod prn; // The end";
        let mut files = [
            ("lib.rs", root),
            ("aux.rs", "pub(crate) mod nul; pub fn one() -> u8 { nul::one() }"),
            ("aux/nul/mod.rs", "pub fn one() -> u8 { 1 }"),
            ("prn.rs", ""),
            ("sort.rs", "mod com1; pub fn sum(a_x: u8) -> u8 { a_x + crate::aux::nul::one() + com1::ONE }"),
            ("sort/com1.rs", "pub const ONE: u8 = 1;"),
        ];
        assert_eq!(compiled(&files).unwrap(), "");
        (files[2].1, files[5].1) = ("pub fn one() -> u8 { () }", "pub const ONE: u8 = ();");
        let errors = compiled(&files).unwrap();
        assert!(errors.contains("src/aux/nul/mod.rs:1:22:") && errors.contains("src/sort/com1.rs:1:21:"), "{errors}");
    }
}
