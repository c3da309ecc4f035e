//! Everything of one submission that might be graded, in memory, with its archives opened.

use std::collections::BTreeMap;
use std::io::Read;

use unicode_normalization::UnicodeNormalization;

use super::archive::Walk;
use super::entry::{Content, Role};
use super::limits::{self, Allowance, MIB};
use super::trouble::{Trouble, copy};
use crate::sys::files::Tree;
use crate::sys::text::thousands;

/// An archive up to this size is opened in memory.
const SMALL_ARCHIVE_BYTES: usize = 1 << 20;
pub const OTHERS_NAMED: usize = 4;

#[derive(Default)]
pub struct Bundle {
    /// An archive counts as a folder of its name.
    pub files: Tree,
    /// Symbolic links, with their targets.
    pub links: BTreeMap<String, String>,
    /// The first few other files, to say what was sent in place of code.
    pub others: Vec<String>,
    bytes: u64,
}

impl Bundle {
    pub fn add(&mut self, path: &[String], content: Content<'_>, allowance: &Allowance) -> Result<(), Trouble> {
        self.add_within(&[], path, content, allowance, 0)
    }

    fn add_within(
        &mut self,
        archive: &[String],
        path: &[String],
        content: Content<'_>,
        allowance: &Allowance,
        nesting: usize,
    ) -> Result<(), Trouble> {
        let role = Role::of(path);
        if role == Role::Clutter || matches!(content, Content::Folder) {
            return Ok(());
        }
        let whole = [archive, path].concat();
        let name = || whole.iter().map(|part| canonical(part)).collect::<Vec<_>>().join("/");
        let added = match (role, content) {
            _ if whole.len() > limits::FOLDER_LEVELS => Err(Trouble::attention(format!(
                "it lies under more than the limit of {} folders",
                limits::FOLDER_LEVELS
            ))),
            (Role::Archive, Content::File { size, bytes }) => self.open(&whole, size, bytes, allowance, nesting + 1),
            (_, Content::Link(_)) if role == Role::Archive || whole.is_empty() => {
                Err(Trouble::attention("it is a symbolic link, which is not followed"))
            }
            (Role::Source, Content::File { bytes, .. }) => {
                let mut source = Vec::new();
                copy(bytes, &mut source, limits::SOURCE_FILE_BYTES).and_then(|_| self.keep(name(), source))
            }
            (Role::Source, Content::Link(target)) => {
                self.links.insert(name(), target);
                self.check_size()
            }
            (_, Content::Unreadable(why)) => Err(Trouble::Attention(why)),
            _ => {
                if self.others.len() < OTHERS_NAMED {
                    self.others.extend(path.last().cloned());
                }
                Ok(())
            }
        };
        added.map_err(|trouble| trouble.within(path))
    }

    fn open(
        &mut self,
        path: &[String],
        size: u64,
        bytes: &mut dyn Read,
        allowance: &Allowance,
        nesting: usize,
    ) -> Result<(), Trouble> {
        if nesting > limits::NESTING {
            return Err(Trouble::attention(format!("archives are nested past the limit of {}", limits::NESTING)));
        }
        if size > limits::ARCHIVE_BYTES {
            return Err(oversized_archive());
        }
        // The file has no name, so not even `kill -9` leaves it behind.
        let mut file = tempfile::spooled_tempfile(SMALL_ARCHIVE_BYTES);
        copy(bytes, &mut file, limits::ARCHIVE_BYTES)?;
        Walk {
            allowance,
            wanted: &|inner| Role::of(inner).is_read(),
            visit: &mut |inner, content| self.add_within(path, inner, content, allowance, nesting),
        }
        .through(file)
    }

    pub fn keep(&mut self, name: String, source: Vec<u8>) -> Result<(), Trouble> {
        if self.files.get(&name).is_some_and(|earlier| *earlier != source) {
            return Err(Trouble::attention("two different files have this name"));
        }
        self.bytes += source.len() as u64;
        self.files.insert(name, source);
        self.check_size()
    }

    fn check_size(&self) -> Result<(), Trouble> {
        if self.files.len() + self.links.len() > limits::SOURCE_FILES || self.bytes > limits::SOURCE_BYTES {
            return Err(too_many_sources());
        }
        Ok(())
    }

    /// Turns each link to a file or folder of the submission into a copy. The disk is never consulted.
    pub fn resolve_links(&mut self) -> Result<(), Trouble> {
        for (link, target) in self.links.clone() {
            let Some(target) = resolve(&link, &target) else { continue };
            let linked = self.files.iter().filter_map(|(path, source)| {
                let rest = path.strip_prefix(&target).filter(|rest| rest.is_empty() || rest.starts_with('/'))?;
                Some((format!("{link}{rest}"), source.clone()))
            });
            for (path, source) in linked.collect::<Vec<_>>() {
                self.links.remove(&link);
                self.keep(path, source)?;
            }
        }
        Ok(())
    }
}

pub fn oversized_archive() -> Trouble {
    Trouble::attention(format!("it is larger than the limit of {} MiB", limits::ARCHIVE_BYTES / MIB))
}

pub fn too_many_sources() -> Trouble {
    let (files, mib) = (thousands(limits::SOURCE_FILES as u64), limits::SOURCE_BYTES / MIB);
    Trouble::attention(format!("the submission has more than the limit of {files} source files or {mib} MiB of them"))
}

/// Letter case means nothing on Windows and macOS, so `Src/Lib.rs` built for its author.
fn canonical(part: &str) -> String {
    let usual = ["src", "lib.rs", "Cargo.toml"].into_iter().find(|usual| part.eq_ignore_ascii_case(usual));
    usual.unwrap_or(part).nfc().collect()
}

/// Where a link leads, unless that is out of the submission.
fn resolve(link: &str, target: &str) -> Option<String> {
    if target.starts_with('/') {
        return None;
    }
    let mut parts: Vec<String> = link.split('/').map(str::to_owned).collect();
    for step in [".."].into_iter().chain(target.split('/')) {
        match step {
            "" | "." => {}
            ".." => drop(parts.pop()?),
            name => parts.push(canonical(name)),
        }
    }
    Some(parts.join("/"))
}
