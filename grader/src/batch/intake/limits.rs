//! How much input is read. docs/batch-reference.md states these figures.

use std::cell::Cell;

use super::trouble::Trouble;
use crate::sys::text::thousands;

pub const MIB: u64 = 1 << 20;

pub const SUBMISSIONS: usize = 20_000;
/// Entries in the archive of a class, and their size unpacked.
const CLASS_ENTRIES: u64 = 5_000_000;
const CLASS_BYTES: u64 = 65_536 * MIB;

/// Entries in one submission, those of its archives included, and their size unpacked.
pub const ENTRIES: u64 = 100_000;
const UNPACKED_BYTES: u64 = 2048 * MIB;
/// One archive in a submission.
pub const ARCHIVE_BYTES: u64 = 512 * MIB;
/// Archives inside archives, not counting that of the class.
pub const NESTING: usize = 3;
pub const FOLDER_LEVELS: usize = 40;

/// What is kept in memory of one submission.
pub const SOURCE_FILES: usize = 2000;
pub const SOURCE_BYTES: u64 = 16 * MIB;
/// One byte more than a source file may have, so that the report can say that it has too many.
pub const SOURCE_FILE_BYTES: u64 = MIB + 1;
/// The target of a symbolic link.
pub const LINK_BYTES: u64 = 4096;

/// What may still be unpacked. It is charged from headers, so a bomb is refused before it is read.
pub struct Allowance {
    entries: u64,
    bytes: u64,
    spent: Cell<(u64, u64)>,
}

impl Allowance {
    fn new(entries: u64, bytes: u64) -> Self {
        Self { entries, bytes, spent: Cell::default() }
    }

    pub fn for_class() -> Self {
        Self::new(CLASS_ENTRIES, CLASS_BYTES)
    }

    pub fn for_submission() -> Self {
        Self::new(ENTRIES, UNPACKED_BYTES)
    }

    pub fn charge(&self, size: u64) -> Result<(), Trouble> {
        let (entries, bytes) = self.spent.get();
        let (entries, bytes) = (entries + 1, bytes.saturating_add(size));
        self.spent.set((entries, bytes));
        if entries > self.entries {
            Err(Trouble::attention(format!("it has more than the limit of {} files", thousands(self.entries))))
        } else if bytes > self.bytes {
            Err(Trouble::attention(format!("it unpacks to more than the limit of {} GiB", self.bytes >> 30)))
        } else {
            Ok(())
        }
    }
}
