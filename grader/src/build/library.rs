//! A built library.

use std::path::{Path, PathBuf};

use crate::engine::LIBRARY_FILE;
use crate::error::{Error, Result};
use crate::sites::SiteMap;
use crate::sys::files;
use crate::sys::scratch::Scratch;

/// A built library, in a folder that goes with it.
pub struct Library {
    folder: Scratch,
    /// Empty in one that comes from the cache, since the reference's lines are never shown.
    pub sites: SiteMap,
    /// A run's totals are sums over this many sites.
    pub site_count: usize,
    /// Whether one call may be able to reach what another has left, in a static or the environment.
    pub has_statics: bool,
}

impl Library {
    pub(super) fn new(folder: Scratch, sites: SiteMap) -> Self {
        Self { folder, site_count: sites.count(), sites, has_statics: true }
    }

    pub fn to_bytes(&self) -> Result<Vec<u8>> {
        Ok([&self.site_count.to_le_bytes()[..], &[self.has_statics.into()], &files::read_own(&self.path())?].concat())
    }

    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        let Some((count, [has_statics, file @ ..])) = bytes.split_first_chunk() else {
            return Err(Error::bug("a cached library is cut short"));
        };
        let (site_count, has_statics) = (usize::from_le_bytes(*count), *has_statics != 0);
        let library = Self { site_count, has_statics, ..Self::new(Scratch::new()?, SiteMap::default()) };
        files::write_atomic(&library.path(), file)?;
        Ok(library)
    }

    pub(super) fn folder(&self) -> &Path {
        self.folder.path()
    }

    pub fn path(&self) -> PathBuf {
        self.folder.path().join(LIBRARY_FILE)
    }
}
