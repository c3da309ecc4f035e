//! A whole class: `intake` → `grading` → `state` → `output`, with `people` to say who is who
//! and `term` for deadlines and the teacher's decisions.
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
mod sequel;
mod shard;
mod state;
mod term;

use std::path::Path;

pub use self::intake::{Assignment, Intake, read_upload};
pub use self::merge::merge;
pub use self::output::{Destination, Dialect, Summary};
pub use self::people::Sheets;
pub use self::shard::Shard;
pub use self::term::{Amendments, Deadline, Delay, Percent};

use self::grading::Marker;
use self::intake::Class;
use self::state::{Manifest, Setup};
use self::term::{Rules, Term};
use crate::error::Result;
use crate::grade::Grader;
use crate::sys::text;

/// Which part of the class a run grades.
#[derive(Clone, Copy)]
pub enum Portion {
    Whole,
    Shard(Shard),
    /// Submissions that join the class in the output folder.
    Addition,
}

pub fn run(
    grader: &Grader<'_>,
    input: &Path,
    portion: Portion,
    (sheets, amendments): (Sheets, &Amendments),
    to: &Destination,
) -> Result<Summary> {
    // Bad input is refused before anything is graded or written.
    let mut notes = Vec::new();
    let (last, setup) = (sequel::last_run(to, &mut notes), Setup::of(grader));
    let (sheets, rules) = match (&last, portion) {
        (None, _) => (sheets, Rules::default()),
        (Some(last), Portion::Addition) => {
            (sheets.or_lists_of(&last.sheets).or_decisions_of(&last.sheets)?, last.rules.clone())
        }
        (Some(last), _) => (sheets.or_decisions_of(&last.sheets)?, last.rules.clone().lasting()),
    };
    let (lists, rules) = (sheets.parse()?, rules.amended(amendments)?);
    let class = Class::open(input, &to.real_folder_beside(input)?, &Assignment::of(grader.course))?;
    // Everyone, and for each their index in `class`, unless they are carried over.
    let (everyone, in_input): (Vec<_>, Vec<_>) = match portion {
        Portion::Addition => sequel::joined(last.as_ref(), &class.submissions, &setup, to)?.into_iter().unzip(),
        _ => (class.submissions.clone(), (0..class.submissions.len()).map(Some).collect()),
    };
    let term = Term::new(&everyone, &setup, &lists, sheets.decisions.as_ref(), &rules)?;

    let state = to.claim()?;
    state.keep_to(setup.engine)?;
    let shard = if let Portion::Shard(shard) = portion { Some(shard) } else { None };
    let template = grader.course.template.iter().filter(|(path, _)| path.ends_with(".rs"));
    let mut manifest = Manifest {
        setup,
        shard,
        input: None,
        class: everyone,
        records: Vec::new(),
        ignored: Vec::new(),
        missing_protections: grader.missing_protections(),
        sheets,
        rules,
        template: template.map(|(_, source)| text::decode_lines(source)).collect(),
    };
    let (mut mine, mut cutoffs) = (Vec::new(), vec![None; class.submissions.len()]);
    for (index, (identity, in_input)) in manifest.class.iter().zip(in_input).enumerate() {
        if let Some(at) = in_input {
            cutoffs[at] = term.cutoff(index);
            mine.extend(shard.is_none_or(|shard| shard.holds(&identity.id)).then_some((index, at)));
        } else {
            manifest.records.push((index, sequel::carried_over(&state, last.as_ref(), identity, to)?));
        }
    }
    if let Some(last) = last.as_ref().filter(|_| !manifest.records.is_empty()) {
        notes.push(format!("submissions kept from the last run: {}", manifest.records.len()));
        manifest.missing_protections.extend(last.missing_protections.clone());
        manifest.missing_protections.sort();
        manifest.missing_protections.dedup();
    }
    let dropped = sequel::keep_dropped(last.as_ref(), &manifest, to)?;
    drop(last);
    state.save_stamps(&sequel::stamps(&state, &term, &manifest.class))?;
    state.begin()?;

    let marker = Marker::new(grader, &class, cutoffs, to.jobs);
    manifest.input = shard.map(|_| marker.input_digest()).transpose()?;
    let marked = marker.mark_all(&mine.iter().map(|&(_, at)| at).collect::<Vec<_>>(), &state)?;
    manifest.records.extend(mine.iter().zip(&marked).map(|(&(index, _), marked)| (index, marked.checksum)));
    manifest.records.sort_unstable();
    manifest.ignored = class.into_ignored();

    let mut summary = output::publish(&manifest, &term, lists.worksheet, &state, to)?;
    summary.notes.extend(notes);
    Ok(Summary { reused: marked.iter().filter(|marked| marked.reused).count(), dropped, ..summary })
}
