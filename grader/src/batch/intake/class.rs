//! The submissions of a class. Opening it lists them; each is read when its turn comes, and then dropped.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use jiff::Timestamp;

use super::assignment::Assignment;
use super::bundle::Bundle;
use super::input::{Owners, list_archive, list_folder, unpack};
use super::layout::ClassEntry;
use super::limits::Allowance;
use super::paths::module_of;
use super::students::{self, StudentEntries};
use super::subfolders::{Listing, Place};
use super::trouble::Trouble;
use super::unpacked::Unpacked;
use super::work::{Intake, find_work};
use super::{attempts, folder, git, limits};
use crate::batch::identity::Identity;
use crate::error::{Error, Result};
use crate::sys::text::thousands;

pub struct Class {
    /// In order of name.
    pub submissions: Vec<Identity>,
    /// Files beside the submissions that are nobody's.
    ignored: Vec<String>,
    /// One for each submission.
    stored: Vec<StoredSubmission>,
    /// What came out of archives of the class.
    unpacked: Option<Unpacked>,
}

struct Attempt {
    time: Option<String>,
    /// Its files and folders on disk, with the names they have inside it.
    on_disk: Vec<(PathBuf, Option<String>)>,
    /// Its number in [`Unpacked`].
    slot: usize,
}

struct StoredSubmission {
    /// The latest first. There is always one.
    attempts: Vec<Attempt>,
    vouched: bool,
    /// Whether it is a bare `.rs` file beside the submissions, whose sender nothing names.
    is_bare: bool,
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
        for index in (0..class.stored.len()).rev() {
            let is_given = |bundle: Bundle| {
                let given = |(path, source): (&String, &Vec<u8>)| !assignment.is_work(&format!("src/{path}"), source);
                bundle.files.iter().any(given)
            };
            if class.stored[index].is_bare && class.gather(&class.stored[index].attempts[0]).is_ok_and(is_given) {
                class.stored.remove(index);
                class.ignored.push(class.submissions.remove(index).name);
            }
        }
        Ok(class)
    }

    fn of(input: &Path, Listing { entries, strays: mut ignored }: Listing) -> Result<Self> {
        let (of_crate, entries): (Vec<_>, Vec<_>) =
            entries.into_iter().partition(|(entry, _)| entry.is_part_of_crate());
        ignored.extend(of_crate.iter().map(|(entry, _)| format!("{}/", entry.name)));
        let (entries, places): (Vec<ClassEntry>, Vec<Place>) = entries.into_iter().unzip();
        let (mut submissions, mut stored) = (Vec::new(), Vec::new());
        let mut archives: BTreeMap<&Path, Owners<'_>> = BTreeMap::new();
        let mut slot = 0;
        for StudentEntries { identity, vouched, attempts } in students_within_limit(input, &entries)? {
            let is_bare = !vouched && attempts.values().flatten().all(|(index, _)| entries[*index].is_rust());
            let mut submission = StoredSubmission { attempts: Vec::new(), vouched, is_bare };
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
                submission.attempts.push(Attempt { time, on_disk, slot });
                slot += 1;
            }
            submissions.push(identity);
            stored.push(submission);
        }
        let mut unpacked = None;
        for (archive, owners) in &archives {
            let unpacked = match &mut unpacked {
                Some(unpacked) => unpacked,
                None => unpacked.insert(Unpacked::new(slot).map_err(|trouble| refusal(archive, trouble))?),
            };
            unpack(archive, owners, unpacked).map_err(|trouble| refusal(archive, trouble))?;
        }
        Ok(Self { submissions, ignored, stored, unpacked })
    }

    /// The ignored files, with the room that the submissions took given back.
    pub fn into_ignored(self) -> Vec<String> {
        self.ignored
    }

    /// Reads the submission at `index`, and a Git clone as it was at `cutoff`. Only a fault of the machine is an error.
    pub fn read(&self, index: usize, assignment: &Assignment, cutoff: Option<Timestamp>) -> Result<Intake> {
        let submission = &self.stored[index];
        if submission.is_bare {
            return Ok(Intake::Attention(whose_is(&self.submissions[index].name, assignment)));
        }
        let clone = match (&submission.attempts[0].on_disk[..], cutoff) {
            ([(folder, None)], Some(cutoff)) if !submission.vouched => {
                git::clone_in(folder).map(|clone| (clone, cutoff))
            }
            _ => None,
        };
        let found = match clone {
            Some((clone, cutoff)) => git::read(&clone, cutoff),
            None => attempts::latest(submission.attempts.iter().map(|attempt| (&attempt.time, self.gather(attempt)))),
        };
        find_work(found, assignment, submission.vouched)
    }

    fn gather(&self, attempt: &Attempt) -> Result<Bundle, Trouble> {
        let (mut bundle, allowance) = (Bundle::default(), Allowance::for_submission());
        for (place, inner) in &attempt.on_disk {
            folder::gather(&mut bundle, place, inner.as_slice(), &allowance)?;
        }
        self.unpacked.iter().try_for_each(|unpacked| unpacked.gather(attempt.slot, &mut bundle, &allowance))?;
        Ok(bundle)
    }
}

/// What to do with a bare file, spelt out where its name holds an exercise's.
fn whose_is(file: &str, assignment: &Assignment) -> String {
    let stem = file.trim_end_matches(".rs");
    let modules = assignment.files.iter().filter_map(|file| module_of(file));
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

fn students_within_limit(input: &Path, entries: &[ClassEntry]) -> Result<Vec<StudentEntries>> {
    let students = students::of(entries);
    if students.len() > limits::SUBMISSIONS {
        let cause = format!("it holds more than the limit of {} submissions", thousands(limits::SUBMISSIONS as u64));
        return Err(Error::in_file(input, cause, "split the class into several folders"));
    }
    Ok(students)
}
