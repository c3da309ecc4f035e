//! Writing files so that a crash or a full disk never leaves half of one.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::time::Duration;

use tempfile::NamedTempFile;

use super::interrupt::{self, Litter};
use super::names::Rules;
use super::os;
use crate::error::{Error, Result};

/// Files in memory, by relative path with `/` between folders.
pub type Tree = BTreeMap<String, Vec<u8>>;

/// The files under `folder`, by path from there.
pub fn subtree(tree: &Tree, folder: &str) -> Tree {
    let prefix = format!("{folder}/");
    tree.iter().filter_map(|(path, bytes)| Some((path.strip_prefix(&prefix)?.to_owned(), bytes.clone()))).collect()
}

/// The files of `tree`, moved into `folder`.
pub fn under(folder: &str, tree: &Tree) -> impl Iterator<Item = (String, Vec<u8>)> {
    tree.iter().map(move |(path, bytes)| (format!("{folder}/{path}"), bytes.clone()))
}

/// How the name of a file that is still being written starts. `kill -9` can leave one behind.
pub const PARTIAL_PREFIX: &str = ".grader-partial-";

/// Replaces `path` in one step, making its folder if needed.
pub fn write_atomic(path: &Path, bytes: impl AsRef<[u8]>) -> Result<()> {
    write_atomic_with(path, |file| file.write_all(bytes.as_ref()).map_err(|e| Error::writing(path, e)))
}

/// Like [`write_atomic`], for content that is streamed. If `fill` fails, `path` is untouched.
pub fn write_atomic_with(path: &Path, fill: impl FnOnce(&mut BufWriter<&File>) -> Result<()>) -> Result<()> {
    let failed = |cause: io::Error| Error::writing(path, cause);
    let finish = |file: &File| {
        let mut writer = BufWriter::new(file);
        fill(&mut writer)?;
        writer.flush().map_err(failed)
    };
    // Renaming over a device or a pipe, such as /dev/stdout, would replace it.
    if fs::metadata(path).is_ok_and(|meta| !meta.is_file()) || path.starts_with("/dev/stdout") {
        return finish(&File::options().append(true).open(path).map_err(failed)?);
    }
    let folder = path.parent().filter(|p| !p.as_os_str().is_empty()).unwrap_or(Path::new("."));
    fs::create_dir_all(folder).map_err(failed)?;
    let (partial, _guard) = interrupt::track(|| {
        let partial = os::ordinary_temporary().prefix(PARTIAL_PREFIX).tempfile_in(folder)?;
        let litter = Litter::Path(partial.path().to_owned());
        Ok((partial, litter))
    })
    .map_err(failed)?;
    finish(partial.as_file())?;
    replace(path, partial)
}

/// On Windows an open file cannot be replaced. A virus scanner soon lets go of it, and a spreadsheet does not.
fn replace(path: &Path, mut partial: NamedTempFile) -> Result<()> {
    for pause in (0..10).map(|attempt| Duration::from_millis(1 << attempt)) {
        match partial.persist(path) {
            Ok(_) => return Ok(()),
            Err(failure) if os::is_in_use(&failure.error) => partial = failure.file,
            Err(failure) => return Err(Error::writing(path, failure.error)),
        }
        std::thread::sleep(pause);
    }
    Err(Error::fault(
        format!(
            "{}: cannot replace it: it is open in another program, or read-only",
            dunce::simplified(path).display()
        ),
        "close it there, then run the same command again",
    ))
}

/// Writes `tree` under `folder`, or nothing at all if any of its files is there already.
pub fn write_new_tree(folder: &Path, tree: &Tree) -> Result<()> {
    if folder.exists() && !folder.is_dir() {
        return Err(Error::in_file(folder, "this is a file", "name a new or empty folder"));
    }
    if let Some(cause) = Rules::HERE.obstacle(tree.keys()) {
        return Err(Error::input(format!("{cause}, so nothing was written"), "rename it in the course"));
    }
    if let Some(taken) = tree.keys().map(|name| folder.join(name)).find(|p| p.symlink_metadata().is_ok()) {
        return Err(Error::in_file(&taken, "it exists already, so nothing was written", "name a new or empty folder"));
    }
    tree.iter().try_for_each(|(name, bytes)| write_atomic(&folder.join(name), bytes))
}

/// Reads a file that the grader itself made, so that a failure is its own fault.
pub fn read_own(path: &Path) -> Result<Vec<u8>> {
    fs::read(path).map_err(|cause| Error::bug(format!("{}: cannot read it: {cause}", path.display())))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failed_write_keeps_the_old_file_and_leaves_nothing() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("grades.csv");
        write_atomic(&path, "old").unwrap();
        let result = write_atomic_with(&path, |file| {
            file.write_all(b"half").unwrap();
            Err(Error::bug("disk full"))
        });
        assert!(result.is_err());
        assert_eq!(fs::read_to_string(&path).unwrap(), "old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}
