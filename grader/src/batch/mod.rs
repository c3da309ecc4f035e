//! A whole class. `run` takes it through these, and `merge` joins the runs of several shards:
//!
//! - `intake` finds each student's work in a download or a folder;
//! - `grading` brings their `record` up to date, and `state` saves it;
//! - `people` matches submissions with the roster and the worksheet;
//! - `adjust` applies the teacher's decisions and the late policy;
//! - `similar_code` compares the students' code;
//! - `output` writes what the teacher reads and uploads.
//!
//! One submission is in memory for each job. The outputs are drawn from the saved state alone, which is why a
//! resumed run, a regrade and a merge of shards all write what a single run would.

mod adjust;
mod grading;
mod identity;
mod intake;
mod last_run;
mod merge;
mod out_folder;
mod output;
mod people;
mod progress;
mod record;
mod run;
mod setup;
mod shard;
mod similar_code;
mod state;
mod time;

pub use self::adjust::{Deadline, Percent, RuleChanges};
pub use self::intake::{Assignment, Intake, read_upload};
pub use self::merge::merge;
pub use self::output::{Destination, Dialect, Summary};
pub use self::people::Sheets;
pub use self::run::{Portion, run};
pub use self::shard::Shard;
pub use self::time::Delay;
