//! Picks the work to grade out of a submission's files. Where there is a real choice, it is the teacher's.

use std::collections::BTreeMap;

use super::bundle::Bundle;
use crate::course::ExerciseId;
use crate::submission::Sources;
use crate::sys::files::Tree;
use crate::sys::text;

const LIB: &str = "src/lib.rs";
const NAMED_IN_A_MESSAGE: usize = 3;

/// What students were asked for, and what they started from.
pub struct Assignment {
    pub exercises: Vec<ExerciseId>,
    pub template: Tree,
}

pub struct Work {
    pub sources: Sources,
    /// What was done to the files to grade them.
    pub notes: Vec<String>,
}

/// The files of a crate by path from its root, and the notes on them.
#[derive(Default)]
struct Candidate {
    files: Tree,
    notes: Vec<String>,
}

impl Assignment {
    /// The error is for the teacher's attention.
    pub fn locate(&self, bundle: &Bundle) -> Result<Work, String> {
        let roots: Vec<&str> = bundle.files.keys().filter_map(|path| root_of(path)).collect();
        let leads_out = |link: &&String| link.ends_with(".rs") || link.rsplit('/').next() == Some("src");
        if let Some(link) = bundle.links.keys().find(leads_out) {
            return Err(format!("{link}: it is a symbolic link that leads to no file of the submission"));
        }
        let found = self.choose_crate(bundle, &roots)?;
        let loose = self.loose_files(bundle, &roots)?;
        let chosen = match found {
            Some((root, found)) => self.lay_over_crate(root, found, &loose, bundle)?,
            None if loose.is_empty() => return Err(nothing_in(bundle)),
            None => self.lay_over_template(&loose, bundle)?,
        };
        Ok(Work { sources: Sources::from_tree(chosen.files), notes: chosen.notes })
    }

    /// An untouched copy of the template, or a second copy of the same work, is no rival.
    fn choose_crate<'a>(&self, bundle: &Bundle, roots: &[&'a str]) -> Result<Option<(&'a str, Candidate)>, String> {
        let mut distinct = BTreeMap::new();
        for &root in roots {
            let candidate = self.crate_at(bundle, root);
            let present = self.exercises.iter().filter_map(|id| Some((id.file(), candidate.files.get(&id.file())?)));
            let rank = present.map(|(path, source)| 1 + u8::from(self.is_work(&path, source))).max().unwrap_or(0);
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

    fn crate_at(&self, bundle: &Bundle, root: &str) -> Candidate {
        let inside = bundle.files.iter().filter_map(|(path, source)| Some((path.strip_prefix(root)?, source)));
        let counted = inside.filter(|(path, _)| path.starts_with("src/") || ["Cargo.toml", "build.rs"].contains(path));
        let mut files: Tree = counted.map(|(path, source)| (path.to_owned(), source.clone())).collect();
        // `mod horner;` finds `Horner.rs` on Windows and macOS.
        for path in self.exercises.iter().map(ExerciseId::file) {
            if let Some(source) = files.iter().find(|(other, _)| other.eq_ignore_ascii_case(&path)).map(|f| f.1.clone())
            {
                files.entry(path).or_insert(source);
            }
        }
        Candidate { files, notes: Vec::new() }
    }

    /// Whether a file differs from what the student was given.
    fn is_work(&self, path: &str, source: &[u8]) -> bool {
        self.template.get(path).is_none_or(|stub| !same(stub, source))
    }

    /// For each exercise's file, the file outside any crate's src/ that is named for it.
    fn loose_files<'a>(&self, bundle: &'a Bundle, roots: &[&str]) -> Result<BTreeMap<String, &'a str>, String> {
        let mut loose: BTreeMap<String, &str> = BTreeMap::new();
        for (path, source) in &bundle.files {
            let folders = || roots.iter().filter_map(|root| path.strip_prefix(root)).filter_map(|p| p.split_once('/'));
            let in_crate = folders().any(|(folder, _)| ["src", "tests", "benches", "examples"].contains(&folder));
            let Some(file) = place(path).filter(|file| !in_crate && self.is_exercise(file)) else { continue };
            match loose.get(&file).map(|&other| (other, &bundle.files[other])) {
                Some((_, earlier)) if same(earlier, source) || !self.is_work(&file, source) => {}
                Some((other, earlier)) if self.is_work(&file, earlier) => return Err(two_versions(other, path)),
                _ => drop(loose.insert(file, path)),
            }
        }
        Ok(loose)
    }

    fn is_exercise(&self, file: &str) -> bool {
        self.exercises.iter().any(|id| id.file() == file)
    }

    fn lay_over_crate(
        &self,
        root: &str,
        mut found: Candidate,
        loose: &BTreeMap<String, &str>,
        bundle: &Bundle,
    ) -> Result<Candidate, String> {
        for (file, &path) in loose {
            let source = &bundle.files[path];
            match found.files.get(file) {
                _ if !self.is_work(file, source) => {}
                Some(own) if same(own, source) => {}
                Some(own) if self.is_work(file, own) => return Err(two_versions(&format!("{root}{file}"), path)),
                _ => {
                    found.files.insert(file.clone(), source.clone());
                    declare(&mut found.files, file);
                    found.notes.push(format!("{path} was graded as {file}"));
                }
            }
        }
        if !self.exercises.iter().any(|id| found.files.contains_key(&id.file())) {
            found.notes.push("the crate has no file named for an exercise".to_owned());
        }
        Ok(found)
    }

    /// The files beside the exercises' come along, since those may use them.
    fn lay_over_template(&self, loose: &BTreeMap<String, &str>, bundle: &Bundle) -> Result<Candidate, String> {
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
            let is_used = |name| {
                texts.iter().any(|text| text.contains(&format!("{name}::")) || text.contains(&format!("::{name}")))
            };
            if self.is_exercise(file) || module_of(file).is_some_and(is_used) {
                declare(&mut files, file);
            }
        }
        Ok(Candidate { files, notes: vec!["loose files were laid over the template".to_owned()] })
    }
}

/// The crate root, with its final slash, whose library is at `path`.
fn root_of(path: &str) -> Option<&str> {
    path.strip_suffix(LIB).filter(|root| root.is_empty() || root.ends_with('/'))
}

fn folder_of(path: &str) -> &str {
    path.rsplit_once('/').map_or("", |(folder, _)| folder)
}

fn shown(root: &str) -> &str {
    if root.is_empty() { "the top folder" } else { root }
}

/// Where a loose file belongs, whatever a browser (`f (1).rs`), Canvas (`f-1.rs`) or Notepad (`f.rs.txt`) made of its name.
fn place(path: &str) -> Option<String> {
    let name = path.rsplit('/').next()?.to_lowercase();
    let stem = name.strip_suffix(".txt").unwrap_or(&name).strip_suffix(".rs")?;
    let unnumbered = |stem: &str, mark| {
        let (base, copy) = stem.rsplit_once(mark)?;
        copy.trim_end_matches(')').parse::<u32>().is_ok().then(|| base.trim_end().to_owned())
    };
    let stem = unnumbered(stem, '-').unwrap_or_else(|| stem.to_owned());
    let stem = unnumbered(&stem, '(').unwrap_or(stem);
    Some(format!("src/{}.rs", stem.replace(['-', ' '], "_")))
}

fn module_of(file: &str) -> Option<&str> {
    let name = file.strip_prefix("src/")?.strip_suffix(".rs")?;
    ExerciseId::try_from(name.to_owned()).is_ok().then_some(name)
}

/// Makes `file` a module of the library, if it is not one yet.
fn declare(files: &mut Tree, file: &str) {
    let Some(name) = module_of(file) else { return };
    let library = files.get(LIB).map(|bytes| text::decode_lines(bytes)).unwrap_or_default();
    if !library.contains(&format!("mod {name};")) {
        files.insert(LIB.to_owned(), format!("{library}\npub mod {name};\n").into_bytes());
    }
}

fn same(a: &[u8], b: &[u8]) -> bool {
    text::decode_lines(a).trim() == text::decode_lines(b).trim()
}

fn two_versions(one: &str, other: &str) -> String {
    format!("two versions of one file, and no telling which counts: {one}, {other}")
}

fn nothing_in(bundle: &Bundle) -> String {
    let names: Vec<&str> = bundle.files.keys().chain(&bundle.others).map(String::as_str).collect();
    if names.is_empty() {
        return "the submission is empty".to_owned();
    }
    format!("no crate, and no .rs file named for an exercise; it holds {}", list(names.into_iter()))
}

fn list<'a>(names: impl ExactSizeIterator<Item = &'a str>) -> String {
    let more = if names.len() > NAMED_IN_A_MESSAGE { ", …" } else { "" };
    names.take(NAMED_IN_A_MESSAGE).collect::<Vec<_>>().join(", ") + more
}
