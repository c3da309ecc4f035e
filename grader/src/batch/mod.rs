//! A whole class: `intake` → `grading` → `state` → `output`, with `people` to say who is who.
//!
//! One submission is in memory for each job. The outputs are drawn from the saved state alone, which is why a
//! resumed run, a regrade and a merge of shards all write what a single run would.

mod grading;
mod identity;
mod intake;
mod likeness;
mod merge;
mod output;
mod people;
mod progress;
mod shard;
mod state;

use std::path::Path;

pub use self::intake::{Assignment, Intake, read_upload};
pub use self::merge::merge;
pub use self::output::{Destination, Dialect, Summary};
pub use self::people::Sheets;
pub use self::shard::Shard;

use self::grading::Marker;
use self::intake::Class;
use self::state::{Manifest, Setup};
use crate::error::Result;
use crate::grade::Grader;

pub fn run(
    grader: &Grader<'_>,
    input: &Path,
    shard: Option<Shard>,
    sheets: Sheets,
    to: &Destination,
) -> Result<Summary> {
    // Bad input is refused before anything is graded or written.
    let lists = sheets.parse()?;
    let class = Class::open(input, &to.real_folder_beside(input)?, &Assignment::of(grader.course))?;
    let state = to.claim()?;
    state.begin()?;

    let marker = Marker::new(grader, &class, to.jobs);
    let input = shard.map(|_| marker.input_digest()).transpose()?;
    let is_mine = |&index: &usize| shard.is_none_or(|shard| shard.holds(&class.submissions[index].id));
    let mine: Vec<usize> = (0..class.submissions.len()).filter(is_mine).collect();
    let marked = marker.mark_all(&mine, &state)?;

    let (submissions, ignored) = class.into_listing();
    let manifest = Manifest {
        setup: Setup::of(grader),
        shard,
        input,
        class: submissions,
        records: mine.into_iter().zip(marked.iter().map(|marked| marked.checksum)).collect(),
        ignored,
        missing_protections: grader.missing_protections(),
        sheets,
    };
    let summary = output::publish(&manifest, lists, &state, to)?;
    Ok(Summary { reused: marked.iter().filter(|marked| marked.reused).count(), ..summary })
}
