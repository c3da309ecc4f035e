//! Picks the work to grade out of a submission's files. Where there is a real choice, it is the teacher's.

use std::collections::BTreeMap;

use super::assignment::Assignment;
use super::bundle::Bundle;
use super::misplaced;
use super::overlay::CrateFiles;
use super::paths::{LIB, folder_of, list, module_of, place, refuse_siblings, root_of, same, shown, two_versions};
use super::version::Origin;
use crate::course::manifest::{WORKSPACE, is_workspace};
use crate::submission::Sources;
use crate::sys::files::Tree;
use crate::sys::text;

pub struct Work {
    pub sources: Sources,
    /// What was done to the files to grade them.
    pub notes: Vec<String>,
    pub origin: Origin,
}

impl Assignment {
    /// `vouched` is whether a platform says that one person sent it all. The error is for the teacher's attention.
    pub fn locate(&self, bundle: &Bundle, vouched: bool) -> Result<Work, String> {
        let roots: Vec<&str> =
            bundle.files.keys().filter_map(|path| root_of(path).or_else(|| self.program_at(path, bundle))).collect();
        let leads_out = |link: &&String| link.ends_with(".rs") || link.rsplit('/').next() == Some("src");
        if let Some(link) = bundle.links.keys().find(leads_out) {
            return Err(format!("{link}: it is a symbolic link that leads to no file of the submission"));
        }
        let found = self.choose_crate(bundle, &roots)?;
        let mut loose = self.loose_files(bundle, &roots)?;
        if !vouched {
            let all_loose = self.outside_crates(bundle, &roots).map(|(_, path)| folder_of(path));
            // The members of a workspace are one student's.
            let owners = roots.iter().map(|&root| workspace_above(bundle, root).map_or(root, |(folder, _)| folder));
            refuse_siblings(owners.chain(all_loose))?;
        }
        let in_crate = found.as_ref().map(|(_, found)| &found.files);
        self.add_misplaced(&mut loose, in_crate, bundle)?;
        let adds_work = |(file, path): &(&String, &&str)| {
            let source = &bundle.files[**path];
            self.is_work(file, source)
                && !in_crate.and_then(|files| files.get(*file)).is_some_and(|own| same(own, source))
        };
        let combined = loose.iter().filter(adds_work).map(|(_, path)| folder_of(path));
        refuse_siblings(combined.chain(found.as_ref().map(|(root, _)| *root)))?;
        let chosen = match found {
            Some((root, found)) => self.lay_over_crate(root, found, &loose, bundle)?,
            None if loose.is_empty() => return Err(nothing_in(bundle)),
            None => self.lay_over_template(&loose, bundle)?,
        };
        let sources = Sources::from_tree(chosen.files);
        if let Some((path, why)) = sources.skipped.iter().find(|(path, _)| path.ends_with(".rs")) {
            return Err(format!("{path} {}; shorten or remove it", why.reason()));
        }
        Ok(Work { sources, notes: chosen.notes, origin: Origin::default() })
    }

    /// The root of a crate without a library, if `path` is its main.rs and that declares an exercise's module.
    fn program_at<'a>(&self, path: &'a str, bundle: &Bundle) -> Option<&'a str> {
        let root = path.strip_suffix("src/main.rs").filter(|root| root.is_empty() || root.ends_with('/'))?;
        let source = text::decode(&bundle.files[path]);
        let declares =
            self.files.iter().filter_map(|file| module_of(file)).any(|id| source.contains(&format!("mod {id}")));
        (declares && !bundle.files.contains_key(&format!("{root}{LIB}"))).then_some(root)
    }

    fn add_misplaced<'a>(
        &self,
        loose: &mut BTreeMap<String, &'a str>,
        in_crate: Option<&Tree>,
        bundle: &'a Bundle,
    ) -> Result<(), String> {
        for id in &self.functions {
            let file = id.file();
            let beside = loose.get(&file).map(|&path| &bundle.files[path]).filter(|source| self.is_work(&file, source));
            let own = beside.or_else(|| in_crate?.get(&file).or(in_crate?.get(&format!("src/{id}/mod.rs"))));
            loose.extend(misplaced::find(self, id, own.map(Vec::as_slice), bundle)?.map(|path| (file, path)));
        }
        Ok(())
    }

    /// An untouched copy of the template, or a second copy of the same work, is no rival.
    fn choose_crate<'a>(&self, bundle: &Bundle, roots: &[&'a str]) -> Result<Option<(&'a str, CrateFiles)>, String> {
        let mut distinct = BTreeMap::new();
        for &root in roots {
            let candidate = self.crate_at(bundle, root);
            let present = self.files.iter().filter_map(|file| candidate.files.get_key_value(file));
            let rank = present.map(|(path, source)| 1 + u8::from(self.is_work(path, source))).max().unwrap_or(0);
            let content = Sources::from_tree(candidate.files.clone()).digest();
            distinct.entry((rank, content)).or_insert((root, candidate));
        }
        let Some(((rank, _), mut best)) = distinct.pop_last() else { return Ok(None) };
        let mut rivals: Vec<&str> =
            distinct.iter().filter(|(key, _)| key.0 == rank).map(|(_, (root, _))| *root).collect();
        if rivals.is_empty() {
            if roots.len() > 1 {
                best.1.notes.push(format!(
                    "{} crates: graded {}, as the rest are copies or untouched",
                    roots.len(),
                    shown(best.0)
                ));
            }
            return Ok(Some(best));
        }
        rivals.push(best.0);
        rivals.sort_unstable();
        Err(format!(
            "{} different crates, and no telling which counts: {}",
            rivals.len(),
            list(rivals.into_iter().map(shown))
        ))
    }

    fn crate_at(&self, bundle: &Bundle, root: &str) -> CrateFiles {
        let inside = bundle.files.iter().filter_map(|(path, source)| Some((path.strip_prefix(root)?, source)));
        let counted = inside.filter(|(path, _)| path.starts_with("src/") || ["Cargo.toml", "build.rs"].contains(path));
        let mut files: Tree = counted.map(|(path, source)| (path.to_owned(), source.clone())).collect();
        files.extend(workspace_above(bundle, root).map(|(_, manifest)| (WORKSPACE.to_owned(), manifest.clone())));
        // `mod horner;` finds `Horner.rs` on Windows and macOS.
        for path in self.files.iter().cloned() {
            if let Some(source) = files.iter().find(|(other, _)| other.eq_ignore_ascii_case(&path)).map(|f| f.1.clone())
            {
                files.entry(path).or_insert(source);
            }
        }
        CrateFiles { files, notes: Vec::new() }
    }

    /// For each exercise's file, the file outside any crate's src/ that is named for it.
    fn loose_files<'a>(&self, bundle: &'a Bundle, roots: &[&str]) -> Result<BTreeMap<String, &'a str>, String> {
        let mut loose: BTreeMap<String, &str> = BTreeMap::new();
        for (file, path) in self.outside_crates(bundle, roots) {
            let source = &bundle.files[path];
            match loose.get(&file).map(|&other| (other, &bundle.files[other])) {
                Some((_, earlier)) if same(earlier, source) || !self.is_work(&file, source) => {}
                Some((other, earlier)) if self.is_work(&file, earlier) => return Err(two_versions(other, path)),
                _ => drop(loose.insert(file, path)),
            }
        }
        Ok(loose)
    }

    /// Each file outside any crate's own folders that is named for an exercise, after the file that it stands for.
    fn outside_crates<'a>(&self, bundle: &'a Bundle, roots: &[&str]) -> impl Iterator<Item = (String, &'a str)> {
        bundle.files.keys().filter_map(move |path| {
            let mut folders = roots.iter().filter_map(|root| path.strip_prefix(root)?.split_once('/'));
            let in_crate = folders.any(|(folder, _)| ["src", "tests", "benches", "examples"].contains(&folder));
            Some((place(path).filter(|file| !in_crate && self.is_exercise(file))?, path.as_str()))
        })
    }
}

/// The folder and the manifest of the nearest workspace around a crate.
fn workspace_above<'a>(bundle: &'a Bundle, root: &'a str) -> Option<(&'a str, &'a Vec<u8>)> {
    let parent = |folder: &&'a str| Some(folder_of(folder.strip_suffix('/')?));
    std::iter::successors(parent(&root), parent).find_map(|folder| {
        Some((folder, bundle.files.get(&format!("{folder}Cargo.toml")).filter(|manifest| is_workspace(manifest))?))
    })
}

fn nothing_in(bundle: &Bundle) -> String {
    let names: Vec<&str> = bundle.files.keys().chain(&bundle.others).map(String::as_str).collect();
    if names.is_empty() {
        return "the submission is empty".to_owned();
    }
    format!("no crate, and no .rs file named for an exercise; it holds {}", list(names.into_iter()))
}
