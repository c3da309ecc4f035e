//! What is taken from a student's crate: the files under `src/`, and the edition.

mod astray;
mod disk;
pub mod functions;
mod root;

use std::collections::BTreeSet;

pub use astray::astray;
pub use root::find_root;

use crate::course::manifest::{self, Manifest};
use crate::sys::digest::Digest;
use crate::sys::files::Tree;
use crate::sys::text;

const LIB: &str = "src/lib.rs";
const MAIN: &str = "src/main.rs";
const MAX_FILE_BYTES: u64 = 1 << 20;

/// A crate in memory. Rust files are UTF-8 with `\n` line ends, however they were saved.
#[derive(Clone, Debug, Default)]
pub struct Sources {
    /// By path from the crate's root, so every key starts with `src/`.
    pub files: Tree,
    pub manifest: Manifest,
    /// Files that were not read, and why.
    pub skipped: BTreeSet<(String, Skipped)>,
    /// What had to be assumed to read it.
    pub remarks: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Skipped {
    LinkOutside,
    NotAFile,
    TooLarge,
}

impl Skipped {
    pub fn reason(self) -> &'static str {
        match self {
            Self::LinkOutside => "is a symbolic link that does not lead to a file inside the crate",
            Self::NotAFile => "is not a regular file",
            Self::TooLarge => "is larger than the limit of 1 MiB for a source file",
        }
    }
}

impl Sources {
    /// Takes what counts from a crate's files, given by path from its root.
    pub fn from_tree(tree: Tree) -> Self {
        let (manifest, fault) = Manifest::read(&tree);
        let mut sources = Self { manifest, remarks: Vec::from_iter(fault), ..Self::default() };
        let other_root = manifest::library_path(&tree).unwrap_or_else(|| MAIN.to_owned());
        for (path, bytes) in tree {
            if !path.starts_with("src/") || path.split('/').any(is_clutter) {
                continue;
            }
            if bytes.len() as u64 > MAX_FILE_BYTES {
                sources.skipped.insert((path, Skipped::TooLarge));
            } else if path.ends_with(".rs") {
                let source = text::decode_lines(&bytes);
                sources.remarks.extend(guessed_encoding(&path, &bytes, &source));
                sources.files.insert(path, source.into_bytes());
            } else {
                sources.files.insert(path, bytes);
            }
        }
        if let Some(root) = sources.files.get(&other_root).filter(|_| !sources.files.contains_key(LIB)) {
            sources.files.insert(LIB.to_owned(), root.clone());
            sources.remarks.push(format!("there is no {LIB}, so {other_root} was built under that name"));
        }
        sources
    }

    /// The text of a Rust file.
    pub fn text(&self, path: &str) -> Option<&str> {
        str::from_utf8(self.files.get(path)?).ok()
    }

    pub fn digest(&self) -> Digest {
        Digest::of_tree(&self.files).and(format!("{:?} {:?}", self.manifest, self.skipped))
    }
}

/// A wrong guess can change what the code does only outside its comments.
fn guessed_encoding(path: &str, bytes: &[u8], source: &str) -> Option<String> {
    let encoding = Some(text::detect(bytes).0).filter(|&encoding| text::is_guess(encoding))?;
    let line = source.lines().position(|line| line.split("//").next().is_some_and(|code| !code.is_ascii()))? + 1;
    Some(format!("{path} is not in UTF-8, so line {line} was read as {}, which is a guess", encoding.name()))
}

/// What editors and operating systems leave beside source files.
fn is_clutter(name: &str) -> bool {
    name.starts_with(['.', '#']) || name.ends_with('~') || name == "__MACOSX" || name == "target"
}
