//! Reading a crate's sources from disk, within limits.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use super::root::workspace_above;
use super::{MAX_FILE_BYTES, Skipped, Sources, is_clutter};
use crate::course::manifest::{FILE, WORKSPACE};
use crate::error::{Error, Result};
use crate::sys::files::Tree;

const MAX_TOTAL_BYTES: u64 = 16 << 20;
const MAX_ENTRIES: usize = 2000;

impl Sources {
    /// Reads the crate at `root`. No link is followed out of it.
    pub fn read(root: &Path) -> Result<Self> {
        let real_root = root.canonicalize().map_err(|e| Error::reading(root, e))?;
        let mut reader = Reader { root: real_root, tree: Tree::new(), skipped: BTreeSet::new(), entries: 0, bytes: 0 };
        for name in [FILE, "build.rs", "src"] {
            if root.join(name).symlink_metadata().is_ok() {
                reader.visit(&root.join(name), name)?;
            }
        }
        reader.tree.extend(workspace_above(&reader.root).map(|manifest| (WORKSPACE.to_owned(), manifest)));
        Ok(Self { skipped: reader.skipped, ..Self::from_tree(reader.tree) })
    }
}

struct Reader {
    root: PathBuf,
    tree: Tree,
    skipped: BTreeSet<(String, Skipped)>,
    entries: usize,
    bytes: u64,
}

impl Reader {
    fn visit(&mut self, path: &Path, name: &str) -> Result<()> {
        self.entries += 1;
        if self.entries > MAX_ENTRIES || self.bytes > MAX_TOTAL_BYTES {
            return Err(Error::in_file(
                &self.root.join("src"),
                format!("it holds more than the limit of {MAX_ENTRIES} files or {} MiB", MAX_TOTAL_BYTES >> 20),
                "keep only source files in src/",
            ));
        }
        let Some(real) = path.canonicalize().ok().filter(|real| real.starts_with(&self.root)) else {
            // An editor's temporary file may be gone since the folder was listed.
            return if path.is_symlink() { self.skip(name, Skipped::LinkOutside) } else { Ok(()) };
        };
        let meta = fs::metadata(&real).map_err(|e| Error::reading(path, e))?;
        if meta.is_dir() && path.is_symlink() && name != "src" {
            self.skip(name, Skipped::LinkOutside)
        } else if meta.is_dir() {
            for entry in fs::read_dir(&real).map_err(|e| Error::reading(path, e))? {
                let child = entry.map_err(|e| Error::reading(path, e))?.file_name();
                let child_name = child.to_string_lossy();
                if !is_clutter(&child_name) {
                    self.visit(&real.join(&child), &format!("{name}/{child_name}"))?;
                }
            }
            Ok(())
        } else if !meta.is_file() {
            self.skip(name, Skipped::NotAFile)
        } else if meta.len() > MAX_FILE_BYTES {
            self.skip(name, Skipped::TooLarge)
        } else {
            self.bytes += meta.len();
            self.tree.insert(name.to_owned(), fs::read(&real).map_err(|e| Error::reading(path, e))?);
            Ok(())
        }
    }

    fn skip(&mut self, name: &str, why: Skipped) -> Result<()> {
        self.skipped.insert((name.to_owned(), why));
        Ok(())
    }
}
