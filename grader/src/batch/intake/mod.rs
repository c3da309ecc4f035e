//! From what a teacher has to one [`Work`] for each student. The input is only ever read.
//!
//! Opening a class lists its submissions. Each is read when its turn comes, and then dropped.

mod archive;
mod attempts;
mod bundle;
mod entry;
mod folder;
mod git;
mod groups;
mod helpers;
mod input;
mod layout;
mod limits;
mod locate;
mod misplaced;
mod overlay;
mod paths;
mod platform;
mod spool;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

pub use git::Commit;
pub use locate::{Assignment, Work};

use self::archive::Allowance;
use self::bundle::Bundle;
use self::entry::Trouble;
use self::groups::{Listing, Place};
use self::input::{Owners, list_archive, list_folder, unpack};
use self::layout::{Claim, Top};
use self::spool::Spool;
use super::identity::Identity;
use crate::error::{Error, Result};
use crate::sys::text::thousands;

pub struct Class {
    /// In order of name.
    pub submissions: Vec<Identity>,
    /// Files beside the submissions that are nobody's.
    ignored: Vec<String>,
    /// One for each submission.
    holdings: Vec<Holding>,
    /// What came out of archives of the class.
    spool: Option<Spool>,
}

/// Which version of a student's work was read, where there were several.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Origin {
    /// The local time in the names of its files.
    pub attempt: Option<String>,
    pub commit: Option<Commit>,
}

struct Attempt {
    time: Option<String>,
    /// Its files and folders on disk, with the names they have inside it.
    on_disk: Vec<(PathBuf, Option<String>)>,
    /// Its number in the spool.
    slot: usize,
}

struct Holding {
    /// The latest first. There is always one.
    attempts: Vec<Attempt>,
    vouched: bool,
    /// Whether it is a bare `.rs` file beside the submissions, whose sender nothing names.
    is_bare: bool,
}

pub enum Intake {
    Ready(Work),
    /// Why the teacher must look at it.
    Attention(String),
}

impl Class {
    /// `out` is the real path of the output folder, which may lie in `input`.
    pub fn open(input: &Path, out: &Path, assignment: &Assignment) -> Result<Self> {
        let meta = fs::metadata(input).map_err(|cause| Error::reading(input, cause))?;
        let listing = if meta.is_dir() {
            list_folder(input, out)?
        } else if meta.is_file() {
            list_archive(input).map_err(|trouble| refusal(input, trouble))?
        } else {
            return Err(Error::in_file(input, "it is neither a folder nor a regular file", "save it to a file first"));
        };
        let mut class = Self::of(input, listing)?;
        for index in (0..class.holdings.len()).rev() {
            let is_given = |bundle: Bundle| {
                let given = |(path, source): (&String, &Vec<u8>)| !assignment.is_work(&format!("src/{path}"), source);
                bundle.files.iter().any(given)
            };
            if class.holdings[index].is_bare && class.gather(&class.holdings[index].attempts[0]).is_ok_and(is_given) {
                class.holdings.remove(index);
                class.ignored.push(class.submissions.remove(index).name);
            }
        }
        Ok(class)
    }

    fn of(input: &Path, Listing { entries, strays: mut ignored }: Listing) -> Result<Self> {
        let (of_crate, entries): (Vec<_>, Vec<_>) = entries.into_iter().partition(|(top, _)| top.is_part_of_crate());
        ignored.extend(of_crate.iter().map(|(top, _)| format!("{}/", top.name)));
        let (tops, places): (Vec<Top>, Vec<Place>) = entries.into_iter().unzip();
        let (mut submissions, mut holdings) = (Vec::new(), Vec::new());
        let mut archives: BTreeMap<&Path, Owners<'_>> = BTreeMap::new();
        let mut slot = 0;
        for Claim { identity, vouched, attempts } in claims(input, &tops)? {
            let is_bare = !vouched && attempts.values().flatten().all(|(index, _)| tops[*index].is_rust());
            let mut holding = Holding { attempts: Vec::new(), vouched, is_bare };
            for (time, parts) in attempts.into_iter().rev() {
                let mut on_disk = Vec::new();
                for (index, inner) in parts {
                    match &places[index] {
                        Place::Disk(path) => on_disk.push((path.clone(), inner)),
                        Place::Packed(archive, path) => {
                            drop(archives.entry(archive).or_default().insert(path, (slot, inner)))
                        }
                    }
                }
                holding.attempts.push(Attempt { time, on_disk, slot });
                slot += 1;
            }
            submissions.push(identity);
            holdings.push(holding);
        }
        let mut spool = None;
        for (archive, owners) in &archives {
            let spool = match &mut spool {
                Some(spool) => spool,
                None => spool.insert(Spool::new(slot).map_err(|trouble| refusal(archive, trouble))?),
            };
            unpack(archive, owners, spool).map_err(|trouble| refusal(archive, trouble))?;
        }
        Ok(Self { submissions, ignored, holdings, spool })
    }

    /// The ignored files, with the room that the submissions took given back.
    pub fn into_ignored(self) -> Vec<String> {
        self.ignored
    }

    /// Reads the submission at `index`, and a Git clone as it was at `cutoff`. Only a fault of the machine is an error.
    pub fn read(&self, index: usize, assignment: &Assignment, cutoff: Option<Timestamp>) -> Result<Intake> {
        let holding = &self.holdings[index];
        if holding.is_bare {
            return Ok(Intake::Attention(whose_is(&self.submissions[index].name, assignment)));
        }
        let clone = match (&holding.attempts[0].on_disk[..], cutoff) {
            ([(folder, None)], Some(cutoff)) if !holding.vouched => git::clone_in(folder).map(|clone| (clone, cutoff)),
            _ => None,
        };
        let found = match clone {
            Some((clone, cutoff)) => git::read(&clone, cutoff),
            None => attempts::latest(holding.attempts.iter().map(|attempt| (&attempt.time, self.gather(attempt)))),
        };
        settle(found, assignment, holding.vouched)
    }

    fn gather(&self, attempt: &Attempt) -> Result<Bundle, Trouble> {
        let (mut bundle, allowance) = (Bundle::default(), Allowance::for_submission());
        for (place, inner) in &attempt.on_disk {
            folder::gather(&mut bundle, place, inner.as_slice(), &allowance)?;
        }
        self.spool.iter().try_for_each(|spool| spool.gather(attempt.slot, &mut bundle, &allowance))?;
        Ok(bundle)
    }
}

/// One version of a submission's files.
#[derive(Default)]
struct Version {
    bundle: Bundle,
    origin: Origin,
    /// How it was chosen.
    note: Option<String>,
}

/// Reads the folder of files that one student sent, as a submission of a class is read.
pub fn read_upload(upload: &Path, assignment: &Assignment) -> Result<Intake> {
    let real = upload.canonicalize().map_err(|cause| Error::reading(upload, cause))?;
    let mut bundle = Bundle::default();
    let gathered = folder::gather(&mut bundle, &real, &[], &Allowance::for_submission());
    settle(gathered.map(|()| Version { bundle, ..Version::default() }), assignment, true)
}

fn settle(found: Result<Version, Trouble>, assignment: &Assignment, vouched: bool) -> Result<Intake> {
    match found.and_then(|mut found| found.bundle.resolve_links().map(|()| found)) {
        Ok(Version { bundle, origin, note }) => Ok(match (assignment.locate(&bundle, vouched), &origin.commit) {
            (Ok(work), _) => {
                Intake::Ready(Work { notes: note.into_iter().chain(work.notes).collect(), origin, ..work })
            }
            (Err(why), Some(commit)) => {
                Intake::Attention(format!("at {}, the last commit in time: {why}", commit.short()))
            }
            (Err(why), None) => Intake::Attention(why),
        }),
        Err(Trouble::Attention(why)) => Ok(Intake::Attention(why)),
        Err(Trouble::Fault(error)) => Err(error),
    }
}

/// What to do with a bare file, spelt out where its name holds an exercise's.
fn whose_is(file: &str, assignment: &Assignment) -> String {
    let stem = file.trim_end_matches(".rs");
    let modules = assignment.files.iter().filter_map(|file| overlay::module_of(file));
    let named = modules.filter(|id| stem.contains(id));
    let id = named.max_by_key(|id| id.len()).unwrap_or("EXERCISE");
    let rest = stem.replacen(id, "", 1);
    let student = Some(rest.trim_matches(['_', '-', ' ', '.'])).filter(|rest| !rest.is_empty()).unwrap_or("STUDENT");
    format!("{file} lies in no student's folder; if it is a submission, move it to {student}/{id}.rs")
}

fn refusal(archive: &Path, trouble: Trouble) -> Error {
    match trouble {
        Trouble::Fault(error) => error,
        Trouble::Attention(why) => {
            Error::in_file(archive, why, "download it again, or unpack it yourself and name the folder")
        }
    }
}

fn claims(input: &Path, tops: &[Top]) -> Result<Vec<Claim>> {
    let claims = layout::claims(tops);
    if claims.len() > limits::SUBMISSIONS {
        let cause = format!("it holds more than the limit of {} submissions", thousands(limits::SUBMISSIONS as u64));
        return Err(Error::in_file(input, cause, "split the class into several folders"));
    }
    Ok(claims)
}
