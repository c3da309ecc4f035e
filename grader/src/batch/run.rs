//! One run of `grader batch`.

use std::path::Path;

use super::adjust::{Adjustments, RuleChanges, Rules};
use super::grading::ClassGrader;
use super::intake::{Assignment, Class};
use super::last_run;
use super::output::{self, Destination, Summary};
use super::people::Sheets;
use super::setup::Setup;
use super::shard::Shard;
use super::state::Manifest;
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
    (sheets, changes): (Sheets, &RuleChanges),
    to: &Destination,
) -> Result<Summary> {
    // Bad input is refused before anything is graded or written.
    let mut notes = Vec::new();
    let (last, setup) = (last_run::read(to, &mut notes), Setup::of(grader));
    let (sheets, rules) = match (&last, portion) {
        (None, _) => (sheets, Rules::default()),
        (Some(last), Portion::Addition) => {
            (sheets.or_lists_of(&last.sheets).or_decisions_of(&last.sheets)?, last.rules.clone())
        }
        (Some(last), _) => (sheets.or_decisions_of(&last.sheets)?, last.rules.clone().lasting()),
    };
    let (lists, rules) = (sheets.parse()?, rules.changed(changes)?);
    let class = Class::open(input, &to.real_folder_beside(input)?, &Assignment::of(grader.course))?;
    // Everyone, and for each their index in `class`, unless they are carried over.
    let (everyone, in_input): (Vec<_>, Vec<_>) = match portion {
        Portion::Addition => last_run::joined(last.as_ref(), &class.submissions, &setup, to)?.into_iter().unzip(),
        _ => (class.submissions.clone(), (0..class.submissions.len()).map(Some).collect()),
    };
    let adjustments = Adjustments::new(&everyone, &setup, &lists, sheets.decisions.as_ref(), &rules)?;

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
            cutoffs[at] = adjustments.cutoff(index);
            mine.extend(shard.is_none_or(|shard| shard.holds(&identity.id)).then_some((index, at)));
        } else {
            manifest.records.push((index, last_run::carried_over(&state, last.as_ref(), identity, to)?));
        }
    }
    if let Some(last) = last.as_ref().filter(|_| !manifest.records.is_empty()) {
        notes.push(format!("submissions kept from the last run: {}", manifest.records.len()));
        manifest.add_missing_protections(&last.missing_protections);
    }
    let dropped = last_run::keep_dropped(last.as_ref(), &manifest, to)?;
    drop(last);
    state.save_stamps(&last_run::stamps(&state, &adjustments, &manifest.class))?;
    state.begin()?;

    let class_grader = ClassGrader::new(grader, &class, cutoffs, to.jobs);
    manifest.input = shard.map(|_| class_grader.input_digest()).transpose()?;
    let saved = class_grader.grade_all(&mine.iter().map(|&(_, at)| at).collect::<Vec<_>>(), &state)?;
    manifest.records.extend(mine.iter().zip(&saved).map(|(&(index, _), saved)| (index, saved.checksum)));
    manifest.records.sort_unstable();
    manifest.ignored = class.into_ignored();

    let mut summary = output::publish(&manifest, &adjustments, lists.worksheet, &state, to)?;
    summary.notes.extend(notes);
    Ok(Summary { reused: saved.iter().filter(|saved| saved.reused).count(), dropped, ..summary })
}
