//! From what a teacher has to one [`Work`] for each student. The input is only ever read.
//!
//! Opening a class lists its submissions. Each is read when its turn comes, and then dropped.

mod archive;
mod bundle;
mod entry;
mod folder;
mod layout;
mod limits;
mod locate;
mod platform;
mod spool;

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};

pub use locate::{Assignment, Work};

use self::archive::{Allowance, Walk};
use self::bundle::Bundle;
use self::entry::{Content, Role, Trouble};
use self::layout::{Claim, Outline, Top};
use self::spool::Spool;
use super::identity::Identity;
use crate::error::{Error, Result};
use crate::sys::text::thousands;

pub struct Class {
    /// In order of name.
    pub submissions: Vec<Identity>,
    /// Files beside the submissions that are nobody's.
    ignored: Vec<String>,
    store: Store,
}

enum Store {
    /// For each submission, its files and folders with the names they have inside it.
    Folder(Vec<Vec<(PathBuf, Option<String>)>>),
    Archive(Spool),
}

pub enum Intake {
    Ready(Work),
    /// Why the teacher must look at it.
    Attention(String),
}

impl Class {
    /// `out` is the real path of the output folder, which may lie in `input`.
    pub fn open(input: &Path, out: &Path) -> Result<Self> {
        let meta = fs::metadata(input).map_err(|cause| Error::reading(input, cause))?;
        if meta.is_dir() {
            Self::in_folder(input, out)
        } else if meta.is_file() {
            Self::in_archive(input).map_err(|trouble| match trouble {
                Trouble::Fault(error) => error,
                Trouble::Attention(why) => {
                    Error::in_file(input, why, "download it again, or unpack it yourself and name the folder")
                }
            })
        } else {
            Err(Error::in_file(input, "it is neither a folder nor a regular file", "save it to a file first"))
        }
    }

    fn in_folder(input: &Path, out: &Path) -> Result<Self> {
        let (outline, mut levels) = folder::survey(input, out)?;
        let (depth, ignored) = class_level(input, &outline, 0)?;
        let (tops, places): (Vec<Top>, Vec<PathBuf>) = levels.swap_remove(depth).into_iter().unzip();
        let place = |(index, inner): (usize, _)| (places[index].clone(), inner);
        let (submissions, parts) = claims(input, &tops)?
            .into_iter()
            .map(|claim| (claim.identity, claim.parts.into_iter().map(place).collect()))
            .unzip();
        Ok(Self { submissions, ignored, store: Store::Folder(parts) })
    }

    /// Reads the archive twice: for its names, then for its files.
    fn in_archive(input: &Path) -> Result<Self, Trouble> {
        let file = File::open(input).map_err(|cause| Trouble::Fault(Error::reading(input, cause)))?;
        let allowance = || Allowance::new(limits::CLASS_ENTRIES, limits::CLASS_BYTES);
        let mut outline = Outline::default();
        let mut note = |path: &[String], content: Content<'_>| {
            // A link stands where a student's folder might, and so gets a row.
            outline.add(path, matches!(content, Content::Folder | Content::Link(_)));
            Ok(())
        };
        Walk { allowance: &allowance(), wanted: &|_| false, visit: &mut note }.through(&file)?;

        // An archive of a folder starts with that folder's own name.
        let (depth, ignored) = class_level(input, &outline, 1).map_err(Trouble::Fault)?;
        let wrappers: Vec<String> =
            outline.levels[..depth].iter().filter_map(|level| Some(level.sole_folder()?.name.clone())).collect();
        let tops: Vec<Top> = outline.levels.swap_remove(depth).members.into_iter().collect();
        let claims = claims(input, &tops).map_err(Trouble::Fault)?;
        let mut owners = BTreeMap::new();
        for (submission, claim) in claims.iter().enumerate() {
            owners.extend(claim.parts.iter().map(|(top, inner)| (tops[*top].name.as_str(), (submission, inner))));
        }
        let route = |path: &[String]| {
            let (top, rest) = path.strip_prefix(&wrappers[..])?.split_first()?;
            let &(submission, inner) = owners.get(top.as_str())?;
            Some((submission, [inner.as_slice(), rest].concat()))
        };

        let mut spool = Spool::new(claims.len())?;
        Walk {
            allowance: &allowance(),
            wanted: &|path| route(path).is_some_and(|(_, inner)| Role::of(&inner).is_read()),
            visit: &mut |path, content| route(path).map_or(Ok(()), |(owner, inner)| spool.add(owner, &inner, content)),
        }
        .through(&file)?;
        spool.flush().map_err(Trouble::no_room)?;
        let submissions = claims.into_iter().map(|claim| claim.identity).collect();
        Ok(Self { submissions, ignored, store: Store::Archive(spool) })
    }

    /// The submissions and the ignored files, with the room that their contents took given back.
    pub fn into_listing(self) -> (Vec<Identity>, Vec<String>) {
        (self.submissions, self.ignored)
    }

    /// Reads the submission at `index`. Only a fault of the machine is an error.
    pub fn read(&self, index: usize, assignment: &Assignment) -> Result<Intake> {
        let (mut bundle, allowance) = (Bundle::default(), Allowance::for_submission());
        let gathered = match &self.store {
            Store::Archive(spool) => spool.gather(index, &mut bundle, &allowance),
            Store::Folder(parts) => parts[index]
                .iter()
                .try_for_each(|(place, inner)| folder::gather(&mut bundle, place, inner.as_slice(), &allowance)),
        };
        match gathered.and_then(|()| bundle.resolve_links()) {
            Ok(()) => Ok(assignment.locate(&bundle).map_or_else(Intake::Attention, Intake::Ready)),
            Err(Trouble::Attention(why)) => Ok(Intake::Attention(why)),
            Err(Trouble::Fault(error)) => Err(error),
        }
    }
}

/// The depth of the submissions, and the stray files down to there.
fn class_level(input: &Path, outline: &Outline, lone_depth: usize) -> Result<(usize, Vec<String>)> {
    let Some(depth) = outline.class_depth(lone_depth) else {
        let next = "grade it with `grader check`, or name the folder that holds one folder for each student";
        return Err(Error::in_file(input, "this is one student's work, not a class", next));
    };
    if outline.levels.get(depth).is_none_or(|level| level.members.is_empty()) {
        let next = "name a Moodle or Canvas download, or a folder with a folder or an archive for each student";
        return Err(Error::in_file(input, "it holds no submission", next));
    }
    Ok((depth, outline.levels[..=depth].iter().flat_map(|level| level.strays.iter().cloned()).collect()))
}

fn claims(input: &Path, tops: &[Top]) -> Result<Vec<Claim>> {
    let claims = layout::claims(tops);
    if claims.len() > limits::SUBMISSIONS {
        let cause = format!("it holds more than the limit of {} submissions", thousands(limits::SUBMISSIONS as u64));
        return Err(Error::in_file(input, cause, "split the class into several folders"));
    }
    Ok(claims)
}
