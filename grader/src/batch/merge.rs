//! Joins the shards of one run, and refuses anything else.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::output::{self, Destination, Summary};
use super::people::Sheets;
use super::shard::Shard;
use super::state::{Manifest, State, Unusable};
use crate::error::{Error, Result};

const MISSING_NAMED: usize = 10;
const RUN_ALL_AGAIN: &str = "run every shard again with the same input and options; only what differs is regraded";

/// Lists in `sheets` take the place of those that the shards were given.
pub fn merge(folders: &[PathBuf], sheets: Sheets, to: &Destination) -> Result<Summary> {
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
                first.missing_protections.extend(manifest.missing_protections);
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
    manifest.missing_protections.sort();
    manifest.missing_protections.dedup();
    manifest.sheets = Sheets {
        column: sheets.column.or(manifest.sheets.column.filter(|_| sheets.worksheet.is_none())),
        roster: sheets.roster.or(manifest.sheets.roster),
        worksheet: sheets.worksheet.or(manifest.sheets.worksheet),
    };
    let lists = manifest.sheets.parse()?;
    let records = || {
        let of_shard = parts.values().flat_map(|(folder, records)| records.iter().map(move |record| (folder, record)));
        of_shard.map(|(folder, &(index, checksum))| {
            State::of(folder).record_as_of(&manifest.class[index].id, checksum).map(|record| (index, record))
        })
    };
    // Everything is checked before anything is written.
    records().try_for_each(|record| record.map(drop))?;
    let state = to.claim()?;
    state.begin()?;
    let copied = records().map(|found| found.and_then(|(index, record)| Ok((index, state.save_record(&record)?))));
    let mut copied = copied.collect::<Result<Vec<_>>>()?;
    copied.sort_unstable();
    manifest.records = copied;
    output::publish(&manifest, lists, &state, to)
}

fn read_shard(folder: &Path, to: &Destination) -> Result<(Manifest, Shard)> {
    let real = folder.canonicalize().map_err(|cause| Error::reading(folder, cause))?;
    let refuse = |cause, next| Error::in_file(folder, cause, next);
    if to.folder.canonicalize().is_ok_and(|out| out == real) {
        return Err(refuse("it is both a shard and the output folder", "name another --out"));
    }
    let manifest = State::of(folder).manifest().map_err(|why| match why {
        Unusable::Absent if !State::exists_in(folder) => refuse(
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
    [
        (a.shard.map(|shard| shard.count) != b.shard.map(|shard| shard.count), "the number of shards"),
        (a.setup.seed != b.setup.seed, "their seed"),
        (a.setup.exercises != b.setup.exercises, "their exercises"),
        (a.setup.course != b.setup.course, "their course"),
        (a.setup.tools != b.setup.tools, "their version of grader or rustc"),
        (a.class != b.class, "their students"),
        (a.input != b.input, "the submitted files"),
        (replacing.roster.is_none() && roster(a) != roster(b), "their roster"),
        (replacing.worksheet.is_none() && worksheet(a) != worksheet(b), "their worksheet"),
    ]
    .into_iter()
    .find_map(|(differs, what)| differs.then_some(what))
}
