//! File names that one system holds and another does not.

use std::collections::BTreeMap;
use std::path::{MAIN_SEPARATOR, Path};

use unicode_normalization::UnicodeNormalization;

use super::files::Tree;
use crate::error::{Error, Result};

/// What a file system refuses or confuses.
#[derive(Clone, Copy)]
pub struct Rules {
    ignores_case: bool,
    reserves_names: bool,
}

impl Rules {
    /// As the system is usually set up.
    pub const HERE: Self = Self { ignores_case: !cfg!(target_os = "linux"), reserves_names: cfg!(windows) };

    /// The files of a crate that can lie in a folder under their own names. One that cannot is left
    /// out if no code names it. Otherwise other code would be graded than was sent, so this fails.
    pub fn stageable(self, tree: &Tree) -> Result<Vec<&String>> {
        let is_named = |path: &str| {
            let name = path.strip_suffix("/mod.rs").unwrap_or(path).rsplit('/').next().unwrap_or(path);
            let mut sources = tree.iter().filter(|(other, _)| *other != path && other.ends_with(".rs"));
            sources.any(|(_, code)| has_word(&String::from_utf8_lossy(code), name.strip_suffix(".rs").unwrap_or(name)))
        };
        let unusable = |cause: String| Error::fault(cause, "rename that file, or grade this crate on Linux");
        let mut kept = Vec::new();
        for mut twins in self.twins(tree) {
            if twins.len() > 1 {
                // The root, and whatever else the grader adds, is in lower case.
                twins.retain(|path| **path == path.to_lowercase() || is_named(path));
            }
            match twins[..] {
                [one, other, ..] => return Err(unusable(confused(one, other))),
                [path] if self.refuses(path) && is_named(path) => return Err(unusable(refused(path))),
                _ => kept.extend(twins.into_iter().filter(|path| !self.refuses(path))),
            }
        }
        Ok(kept)
    }

    /// Why `tree` cannot be written whole, if it cannot.
    pub fn obstacle(self, tree: &Tree) -> Option<String> {
        self.twins(tree).find_map(|twins| match twins[..] {
            [one, other, ..] => Some(confused(one, other)),
            _ => twins.iter().find(|path| self.refuses(path)).map(|path| refused(path)),
        })
    }

    /// The paths, grouped by the file that they would name.
    fn twins(self, tree: &Tree) -> impl Iterator<Item = Vec<&String>> {
        let mut groups: BTreeMap<String, Vec<&String>> = BTreeMap::new();
        for path in tree.keys() {
            let key = if self.ignores_case { path.to_uppercase().to_lowercase().nfd().collect() } else { path.clone() };
            groups.entry(key).or_default().push(path);
        }
        groups.into_values()
    }

    fn refuses(self, path: &str) -> bool {
        let is_refused = |name: &str| {
            is_device(name) || name.ends_with(['.', ' ']) || name.contains(|c| c < ' ' || r#"<>:"\|?*"#.contains(c))
        };
        self.reserves_names && path.split('/').any(is_refused)
    }
}

/// Whether Windows takes this file name for a device, as it does `CON` and `aux.rs`.
pub fn is_device(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or(name).trim_end().to_ascii_lowercase();
    let port = stem.strip_prefix("com").or(stem.strip_prefix("lpt"));
    ["con", "prn", "aux", "nul", "conin$", "conout$"].contains(&stem.as_str())
        || port.is_some_and(|number| number.chars().count() == 1 && "0123456789¹²³".contains(number))
}

/// A path of this system with `/` between its folders, as reports and stored files have it.
pub fn with_slashes(path: impl AsRef<Path>) -> String {
    path.as_ref().to_string_lossy().replace(MAIN_SEPARATOR, "/")
}

fn has_word(code: &str, word: &str) -> bool {
    let is_letter = |c: char| c.is_alphanumeric() || c == '_';
    code.match_indices(word)
        .any(|(at, _)| !code[..at].ends_with(is_letter) && !code[at + word.len()..].starts_with(is_letter))
}

fn confused(one: &str, other: &str) -> String {
    format!("{one} and {other} are one and the same file on this system")
}

fn refused(path: &str) -> String {
    format!("{path}: Windows allows no file of that name")
}

#[cfg(test)]
mod tests {
    use super::*;

    const LINUX: Rules = Rules { ignores_case: false, reserves_names: false };
    const MACOS: Rules = Rules { ignores_case: true, reserves_names: false };
    const WINDOWS: Rules = Rules { ignores_case: true, reserves_names: true };

    fn staged(rules: Rules, root: &str, others: &[&str]) -> Result<Vec<String>, String> {
        let mut tree: Tree = others.iter().map(|name| (format!("src/{name}"), Vec::new())).collect();
        tree.insert("src/lib.rs".into(), root.into());
        let kept = rules.stageable(&tree).map_err(|error| error.to_string())?;
        Ok(kept.into_iter().map(|path| path["src/".len()..].to_owned()).collect())
    }

    #[test]
    fn a_stray_file_that_the_system_cannot_hold_is_left_out() {
        let strays = ["aux.rs", "CON", "com1/a.rs", "a.rs.", "a.rs ", "a.rs:b", "why?.txt", "LIB.rs", "Sort.rs"];
        let files = [&strays[..], &["sort.rs", "auxiliary.rs", "com10.rs"]].concat();
        let root = "mod sort; mod auxiliary;";
        assert_eq!(staged(WINDOWS, root, &files).unwrap(), ["auxiliary.rs", "com10.rs", "lib.rs", "sort.rs"]);
        assert_eq!(staged(MACOS, root, &files).unwrap().len(), files.len() - 1);
        assert_eq!(staged(LINUX, root, &files).unwrap().len(), files.len() + 1);
    }

    #[test]
    fn one_that_the_code_needs_is_a_fault_and_not_a_grade() {
        for (rules, root, files, cause) in [
            (WINDOWS, "mod aux;", &["aux.rs"][..], "src/aux.rs: Windows allows no file"),
            (WINDOWS, "mod nul;", &["nul/mod.rs"], "src/nul/mod.rs: Windows allows no file"),
            (WINDOWS, "include!(\"a?.in\");", &["a?.in"], "src/a?.in: Windows allows no file"),
            (MACOS, "mod Sort;", &["Sort.rs", "sort.rs"], "src/Sort.rs and src/sort.rs are one"),
            (MACOS, "", &["\u{e9}.rs", "e\u{301}.rs"], "are one and the same"),
        ] {
            assert!(staged(rules, root, files).unwrap_err().contains(cause), "{root}");
            assert!(staged(LINUX, root, files).is_ok());
        }
    }

    #[test]
    fn a_tree_for_the_user_is_written_whole_or_not_at_all() {
        let tree = |names: &[&str]| names.iter().map(|name| (name.to_string(), Vec::new())).collect::<Tree>();
        assert_eq!(WINDOWS.obstacle(&tree(&[".gitignore", "src/a.rs"])), None);
        assert!(WINDOWS.obstacle(&tree(&["src/prn.rs"])).unwrap().contains("src/prn.rs"));
        assert!(MACOS.obstacle(&tree(&["README.md", "readme.md"])).unwrap().contains("readme.md"));
    }
}
