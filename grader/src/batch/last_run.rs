//! How a run stands to the last one in its folder: whom it carries over, and what it drops.

use std::collections::{BTreeMap, BTreeSet};

use super::adjust::{Adjustments, WorkStamps};
use super::identity::{Identity, folded, words};
use super::output::Destination;
use super::setup::Setup;
use super::state::{Manifest, State, Unusable};
use crate::error::{Error, Result};
use crate::sys::digest::Digest;

/// The last run in the folder. Without it, decisions and a late policy could be lost, so damage is named.
pub fn read(to: &Destination, notes: &mut Vec<String>) -> Option<Manifest> {
    let found = State::of(&to.folder).last_run();
    if matches!(found, Err(Unusable::Damaged | Unusable::OtherFormat)) {
        notes.push("the last run's settings cannot be read, so give any --decisions and --deadline again".to_owned());
    }
    found.ok()
}

/// The class of the last run with `added` in it, in order of name. Those added come with their index.
pub fn joined(
    last: Option<&Manifest>,
    added: &[Identity],
    setup: &Setup,
    to: &Destination,
) -> Result<Vec<(Identity, Option<usize>)>> {
    let refuse = |cause: String, next| Error::in_file(&to.folder, cause, next);
    let last = last.filter(|last| last.shard.is_none());
    let last = last.ok_or_else(|| refuse("it holds no whole class to add to".into(), "name the --out of the class"))?;
    let mut earlier: BTreeMap<_, &Identity> = last.class.iter().map(|identity| (&identity.id, identity)).collect();
    let mut pages: BTreeSet<String> = last.class.iter().map(|identity| identity.page.clone()).collect();
    let mut class = Vec::new();
    for (index, new) in added.iter().enumerate() {
        let page = match earlier.remove(&new.id) {
            Some(old) if folded(&old.name) != folded(&new.name) => {
                let cause = format!("{} has the id {}, which is {}'s here", new.name, new.id, old.name);
                return Err(refuse(cause, "check that this is the same assignment, or grade a whole new download"));
            }
            Some(old) => old.page.clone(),
            None => {
                let copies = (2..).map(|copy| format!("{}~{copy}.html", new.page.trim_end_matches(".html")));
                [new.page.clone()].into_iter().chain(copies).find(|page| pages.insert(page.clone())).unwrap_or_default()
            }
        };
        class.push((Identity { page, ..new.clone() }, Some(index)));
    }
    if let Some(what) = last.setup.difference(setup).filter(|_| !earlier.is_empty()) {
        let next = "give the same options; or grade the class again without --add, and then add the rest";
        return Err(refuse(format!("the class here and this run differ in {what}"), next));
    }
    class.extend(earlier.into_values().map(|identity| (identity.clone(), None)));
    class.sort_by_cached_key(|(identity, _)| (words(&identity.name), identity.account, identity.name.clone()));
    Ok(class)
}

/// The checksum of a record that is still as the last run left it, so that it fits that run's setup.
pub fn carried_over(state: &State, last: Option<&Manifest>, identity: &Identity, to: &Destination) -> Result<Digest> {
    let checksum = state.record(&identity.id).ok().map(|(_, checksum)| checksum);
    checksum.filter(|found| last.is_some_and(|last| last.records.iter().any(|entry| entry.1 == *found))).ok_or_else(
        || {
            let cause = format!("the saved result of {} is damaged, or from a run that did not finish", identity.name);
            Error::in_file(&to.folder, cause, "grade the class again without --add, and then add the rest")
        },
    )
}

/// Stamps new overrides with the work that the last run showed, which is what the teacher decided on.
pub fn stamps(state: &State, adjustments: &Adjustments, class: &[Identity]) -> WorkStamps {
    let mut stamps = state.stamps();
    // Version 0.1.0 saved no code.
    let shown =
        |index: usize| state.record(&class[index].id).ok().filter(|(r, _)| !r.code.is_empty() || r.attention.is_some());
    stamps.update(adjustments, |index| shown(index).map(|(record, _)| record));
    stamps
}

/// Keeps a copy of the outputs if the new run lacks submissions or exercises that they have, and names those.
pub fn keep_dropped(
    last: Option<&Manifest>,
    new: &Manifest,
    to: &Destination,
) -> Result<Option<(Vec<String>, String)>> {
    let Some(last) = last else { return Ok(None) };
    let handled = new.class.iter().filter(|identity| new.shard.is_none_or(|shard| shard.holds(&identity.id)));
    let staying: BTreeSet<_> = handled.map(|identity| (&identity.id, folded(&identity.name))).collect();
    let gone = last.records.iter().map(|&(index, _)| &last.class[index]);
    let gone = gone.filter(|identity| !staying.contains(&(&identity.id, folded(&identity.name))));
    let exercises = last.setup.exercises.iter().filter(|old| new.setup.exercises.iter().all(|new| new.id != old.id));
    let dropped: Vec<String> = exercises
        .map(|old| format!("the exercise {}", old.id))
        .chain(gone.map(|identity| identity.name.clone()))
        .collect();
    if dropped.is_empty() { Ok(None) } else { Ok(Some((dropped, to.keep_copy()?))) }
}
