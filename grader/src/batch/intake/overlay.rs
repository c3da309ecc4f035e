//! Lays loose files over a crate or the template.

use std::collections::BTreeMap;

use super::assignment::Assignment;
use super::bundle::Bundle;
use super::helpers;
use super::paths::{LIB, folder_of, module_of, place, same, two_versions};
use crate::sys::files::Tree;
use crate::sys::text;

/// The files of a crate by path from its root, and the notes on them.
#[derive(Default)]
pub struct CrateFiles {
    pub files: Tree,
    pub notes: Vec<String>,
}

impl Assignment {
    pub fn lay_over_crate(
        &self,
        root: &str,
        mut found: CrateFiles,
        loose: &BTreeMap<String, &str>,
        bundle: &Bundle,
    ) -> Result<CrateFiles, String> {
        for (file, &path) in loose {
            let source = &bundle.files[path];
            match found.files.get(file) {
                _ if !self.is_work(file, source) => {}
                Some(own) if same(own, source) => {}
                Some(own) if self.is_work(file, own) => return Err(two_versions(&format!("{root}{file}"), path)),
                _ => {
                    found.files.insert(file.clone(), source.clone());
                    declare(&mut found.files, file);
                    helpers::carry(&mut found.files, bundle, path, file);
                    found.notes.push(format!("{path} was graded as {file}"));
                }
            }
        }
        if !self.files.iter().any(|file| found.files.contains_key(file)) {
            found.notes.push("the crate has no file named for an exercise".to_owned());
        }
        Ok(found)
    }

    /// The files beside the exercises' come along, since those may use them.
    pub fn lay_over_template(&self, loose: &BTreeMap<String, &str>, bundle: &Bundle) -> Result<CrateFiles, String> {
        let mut laid = loose.clone();
        for (path, source) in &bundle.files {
            let beside = |depth_of: &str| loose.values().any(|other| folder_of(other) == folder_of(depth_of));
            let file = match path.strip_suffix("Cargo.toml") {
                Some(root) if beside(path) || beside(&format!("{root}src/")) => Some("Cargo.toml".to_owned()),
                _ => place(path).filter(|file| beside(path) && !self.is_exercise(file) && file != "src/main.rs"),
            };
            if let Some(other) = file.and_then(|file| laid.insert(file, path))
                && !same(&bundle.files[other], source)
            {
                return Err(two_versions(other, path));
            }
        }
        let mut files = self.template.clone();
        files.extend(laid.iter().map(|(file, &path)| (file.clone(), bundle.files[path].clone())));
        let texts: Vec<String> = laid.values().map(|&path| text::decode(&bundle.files[path])).collect();
        for file in laid.keys() {
            let is_used = |name| texts.iter().any(|text| helpers::is_used(name, text));
            if self.is_exercise(file) || module_of(file).is_some_and(is_used) {
                declare(&mut files, file);
            }
        }
        let mut notes = vec!["loose files were laid over the template".to_owned()];
        for (file, &path) in loose {
            helpers::carry(&mut files, bundle, path, file);
            notes.extend((place(path).as_ref() != Some(file)).then(|| format!("{path} was graded as {file}")));
        }
        Ok(CrateFiles { files, notes })
    }
}

/// Makes `file` a module of the library, if it is not one yet.
fn declare(files: &mut Tree, file: &str) {
    let Some(name) = module_of(file) else { return };
    // In a crate without a library, main.rs stands for it, and the build declares what it leaves out.
    if !files.contains_key(LIB) && files.contains_key("src/main.rs") {
        return;
    }
    let library = files.get(LIB).map(|bytes| text::decode_lines(bytes)).unwrap_or_default();
    if !library.contains(&format!("mod {name};")) {
        files.insert(LIB.to_owned(), format!("{library}\npub mod {name};\n").into_bytes());
    }
}
