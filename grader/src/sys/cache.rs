//! A store of byte strings by key: private, bounded, and safe to lose or to damage.
//!
//! An entry is a file that starts with a digest of its key and content, and is renamed into place
//! whole. So concurrent runs need no lock, and a damaged entry is only a miss.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::SystemTime;

use super::digest::Digest;
use super::{files, os};

const MAX_BYTES: u64 = 256 << 20;
/// What a small file takes on disk.
const BLOCK: u64 = 4096;

pub struct Cache {
    /// `None` where there is no private place for it. Grading then only takes longer.
    folder: Option<PathBuf>,
    max_bytes: u64,
    written: AtomicU64,
}

impl Cache {
    /// In `GRADER_CACHE_DIR`, or else in the user's cache folder.
    pub fn open() -> Self {
        let root = super::env::path("GRADER_CACHE_DIR").or_else(os::cache_folder);
        Self::at(root.as_deref(), MAX_BYTES)
    }

    fn at(root: Option<&Path>, max_bytes: u64) -> Self {
        // A folder of its own, since eviction deletes whatever it finds.
        Self {
            folder: root.map(|root| root.join("entries-v1")).filter(|folder| os::make_private(folder)),
            max_bytes,
            written: AtomicU64::new(0),
        }
    }

    pub fn folder(&self) -> Option<&Path> {
        self.folder.as_deref()
    }

    pub fn get(&self, key: Digest) -> Option<Vec<u8>> {
        let path = self.folder()?.join(key.to_string());
        let mut stored = fs::read(&path).ok()?;
        let (seal, content) = stored.split_first_chunk::<32>()?;
        let _ = File::options().write(true).open(&path).and_then(|file| file.set_modified(SystemTime::now()));
        let (is_whole, start) = (key.and(content).bytes() == *seal, seal.len());
        stored.drain(..start);
        is_whole.then_some(stored)
    }

    /// A write that fails is a miss later, not an error now.
    pub fn put(&self, key: Digest, content: &[u8]) {
        let Some(folder) = self.folder() else { return };
        // Listing the folder is the cost, so it is done at a run's first write and then seldom.
        let (size, stride) = (content.len() as u64 + BLOCK, self.max_bytes / 8);
        let before = self.written.fetch_add(size, Ordering::Relaxed);
        if before == 0 || before / stride != (before + size) / stride {
            evict(folder, self.max_bytes.saturating_sub(stride + size));
        }
        let _ = files::write_atomic(&folder.join(key.to_string()), [key.and(content).as_ref(), content].concat());
    }
}

/// Removes the entries that were used longest ago, until the rest fit in `room`.
fn evict(folder: &Path, room: u64) {
    let describe = |entry: fs::DirEntry| {
        let meta = entry.metadata().ok()?;
        Some((meta.modified().ok()?, meta.len() + BLOCK, entry.path()))
    };
    let mut entries: Vec<_> = fs::read_dir(folder).into_iter().flatten().flatten().filter_map(describe).collect();
    entries.sort_unstable_by(|a, b| b.cmp(a));
    let mut kept = 0;
    for (_, size, path) in entries {
        kept += size;
        if kept > room {
            let _ = fs::remove_file(path);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_damaged_or_misplaced_entry_is_a_miss() {
        let root = tempfile::tempdir().unwrap();
        let cache = Cache::at(Some(root.path()), MAX_BYTES);
        let (one, other) = (Digest::of("one"), Digest::of("other"));
        let path = |key: Digest| cache.folder().unwrap().join(key.to_string());
        cache.put(one, b"content");
        assert_eq!(cache.get(one).unwrap(), b"content");
        fs::copy(path(one), path(other)).unwrap();
        assert_eq!(cache.get(other), None);
        fs::write(path(one), &fs::read(path(one)).unwrap()[..35]).unwrap();
        assert_eq!(cache.get(one), None);
    }

    #[test]
    fn it_stays_within_its_bound() {
        let root = tempfile::tempdir().unwrap();
        let cache = Cache::at(Some(root.path()), 1 << 20);
        for index in 0..300 {
            cache.put(Digest::of(index.to_string()), &[0; 20_000]);
            let total: u64 =
                fs::read_dir(cache.folder().unwrap()).unwrap().map(|e| e.unwrap().metadata().unwrap().len()).sum();
            assert!(total <= 1 << 20);
        }
        assert!(cache.get(Digest::of("299")).is_some());
    }

    #[test]
    #[cfg(unix)]
    fn a_folder_that_others_can_reach_is_not_used() {
        use std::os::unix::fs::PermissionsExt;

        let root = tempfile::tempdir().unwrap();
        let folder = Cache::at(Some(root.path()), MAX_BYTES).folder.unwrap();
        fs::set_permissions(folder, fs::Permissions::from_mode(0o777)).unwrap();
        assert_eq!(Cache::at(Some(root.path()), MAX_BYTES).folder(), None);
    }
}
