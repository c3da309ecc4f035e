//! How much input is read. docs/batch-reference.md states these figures.

pub const MIB: u64 = 1 << 20;

pub const SUBMISSIONS: usize = 20_000;
/// Entries in the archive of a class, and their size unpacked.
pub const CLASS_ENTRIES: u64 = 5_000_000;
pub const CLASS_BYTES: u64 = 65_536 * MIB;

/// Entries in one submission, those of its archives included, and their size unpacked.
pub const ENTRIES: u64 = 100_000;
pub const UNPACKED_BYTES: u64 = 2048 * MIB;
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
