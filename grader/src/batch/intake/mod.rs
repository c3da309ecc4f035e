//! From what a teacher has to the work of each student. The input is only ever read.
//!
//! `class` lists the submissions, and gathers the files of one into a `bundle`. `locate` picks the work out of that.

mod archive;
mod assignment;
mod attempts;
mod bundle;
mod class;
mod entry;
mod folder;
mod git;
mod helpers;
mod input;
mod layout;
mod limits;
mod locate;
mod misplaced;
mod names;
mod overlay;
mod paths;
mod platform;
#[cfg(test)]
mod properties;
mod students;
mod subfolders;
mod trouble;
mod unpacked;
mod version;
mod work;

pub use self::assignment::Assignment;
pub use self::class::Class;
pub use self::locate::Work;
pub use self::version::Origin;
pub use self::work::{Intake, read_upload};
