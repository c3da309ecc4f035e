//! Joins the shards of one run, and refuses anything else.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::adjust::{Adjustments, RuleChanges};
use super::last_run;
use super::out_folder;
use super::output::{self, Destination, Summary};
use super::people::Sheets;
use super::shard::Shard;
use super::state::{Manifest, State, Unusable};
use crate::error::{Error, Result};

const MISSING_NAMED: usize = 10;
const RUN_ALL_AGAIN: &str = "run every shard again with the same input and options; only what differs is regraded";

/// Lists in `sheets`, and the changes to the rules, take the place of those that the shards were given.
pub fn merge(folders: &[PathBuf], (sheets, changes): (Sheets, &RuleChanges), to: &Destination) -> Result<Summary> {
    let mut merged: Option<(Manifest, &PathBuf)> = None;
    let mut parts = BTreeMap::new();
    let mut count = 0;
    for folder in folders {
        let (mut manifest, shard) = read_shard(folder, to)?;
        let records = std::mem::take(&mut manifest.records);
        match &mut merged {
            None => (merged, count) = (Some((manifest, folder)), shard.count),
            Some((first, first_folder)) => {
                if let Some(what) = difference(first, &manifest, &sheets) {
                    let cause = format!("this shard and {} differ in {what}", first_folder.display());
                    return Err(Error::in_file(folder, cause, RUN_ALL_AGAIN));
                }
                first.add_missing_protections(&manifest.missing_protections);
            }
        }
        if let Some((other, _)) = parts.insert(shard.index, (folder, records)) {
            let cause = format!("it overlaps {}: both are shard {shard}", other.display());
            return Err(Error::in_file(folder, cause, "name each shard once"));
        }
    }
    let missing: Vec<String> =
        (1..=count).filter(|index| !parts.contains_key(index)).map(|k| format!("{k}/{count}")).collect();
    let Some((mut manifest, _)) = merged.filter(|_| missing.is_empty()) else {
        let more = if missing.len() > MISSING_NAMED { ", …" } else { "" };
        let cause = format!("missing shards: {}{more}", missing[..missing.len().min(MISSING_NAMED)].join(", "));
        return Err(Error::input(cause, "run them, and name every shard's folder"));
    };

    manifest.shard = None;
    let mut notes = Vec::new();
    let last = last_run::read(to, &mut notes);
    manifest.sheets = sheets.or_lists_of(&manifest.sheets).or_decisions_of(&manifest.sheets)?;
    if let Some(last) = &last {
        manifest.sheets = manifest.sheets.or_decisions_of(&last.sheets)?;
        manifest.rules.late = manifest.rules.late.or(last.rules.late.clone());
        manifest.rules.hide_inputs |= last.rules.hide_inputs;
    }
    manifest.rules = manifest.rules.changed(changes)?;
    let lists = manifest.sheets.parse()?;
    let adjustments = Adjustments::new(
        &manifest.class,
        &manifest.setup,
        &lists,
        manifest.sheets.decisions.as_ref(),
        &manifest.rules,
    )?;
    let records = || {
        let of_shard = parts.values().flat_map(|(folder, records)| records.iter().map(move |record| (folder, record)));
        of_shard.map(|(folder, &(index, checksum))| {
            State::of(folder).record_as_of(&manifest.class[index].id, checksum).map(|record| (index, record))
        })
    };
    // Everything is checked before anything is written.
    records().try_for_each(|record| record.map(drop))?;
    let state = to.claim()?;
    state.keep_to(manifest.setup.engine)?;
    let dropped = last_run::keep_dropped(last.as_ref(), &manifest, to)?;
    let mut stamps = last_run::stamps(&state, &adjustments, &manifest.class);
    folders.iter().for_each(|folder| stamps.absorb(State::of(folder).stamps()));
    state.save_stamps(&stamps)?;
    state.begin()?;
    let copied = records().map(|found| found.and_then(|(index, record)| Ok((index, state.save_record(&record)?))));
    let mut copied = copied.collect::<Result<Vec<_>>>()?;
    copied.sort_unstable();
    manifest.records = copied;
    let mut summary = output::publish(&manifest, &adjustments, lists.worksheet, &state, to)?;
    summary.notes.extend(notes);
    Ok(Summary { dropped, ..summary })
}

fn read_shard(folder: &Path, to: &Destination) -> Result<(Manifest, Shard)> {
    let real = folder.canonicalize().map_err(|cause| Error::reading(folder, cause))?;
    let refuse = |cause, next| Error::in_file(folder, cause, next);
    if to.folder.canonicalize().is_ok_and(|out| out == real) {
        return Err(refuse("it is both a shard and the output folder", "name another --out"));
    }
    let manifest = State::of(folder).manifest().map_err(|why| match why {
        Unusable::Absent if !out_folder::has_a_run(folder) => refuse(
            "it is not the output of `grader batch`",
            "name the --out folder of each shard, copied whole with its hidden .grader-state",
        ),
        Unusable::Absent => refuse("this shard did not finish", "run its command again; it resumes"),
        Unusable::Damaged => refuse("its saved state is damaged", "run its command again"),
        Unusable::OtherFormat => {
            refuse("another version of grader wrote it", "use one version for the shards and the merge")
        }
    })?;
    let shard = manifest
        .shard
        .ok_or_else(|| refuse("it holds a whole class, not a shard", "name only runs made with --shard"))?;
    Ok((manifest, shard))
}

fn difference(a: &Manifest, b: &Manifest, replacing: &Sheets) -> Option<&'static str> {
    let roster = |m: &Manifest| m.sheets.roster.as_ref().map(|sheet| sheet.text.clone());
    let worksheet =
        |m: &Manifest| (m.sheets.worksheet.as_ref().map(|sheet| sheet.text.clone()), m.sheets.column.clone());
    let decisions = |m: &Manifest| m.sheets.decisions.as_ref().map(|sheet| sheet.text.clone());
    let setup = a.setup.difference(&b.setup);
    [
        (a.shard.map(|shard| shard.count) != b.shard.map(|shard| shard.count), "the number of shards"),
        (setup.is_some(), setup.unwrap_or_default()),
        (a.rules != b.rules, "their late policy, --groups, --keep-grades or --hide-inputs"),
        (replacing.decisions.is_none() && decisions(a) != decisions(b), "their decisions"),
        (a.class != b.class, "their students"),
        (a.input != b.input, "the submitted files"),
        (replacing.roster.is_none() && roster(a) != roster(b), "their roster"),
        (replacing.worksheet.is_none() && worksheet(a) != worksheet(b), "their worksheet"),
    ]
    .into_iter()
    .find_map(|(differs, what)| differs.then_some(what))
}
