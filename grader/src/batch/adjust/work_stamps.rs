//! Remembers which work each override was about, so that a later change to that work is flagged.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::adjustments::Adjustments;
use super::decisions::{Decision, Ruling, Scope};
use super::subjects::Subject;
use crate::batch::identity::folded;
use crate::batch::record::Record;
use crate::sys::digest::Digest;

const NO_WORK: &str = "none";

/// The stamp of the work, by override. A new score is a new override.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct WorkStamps(BTreeMap<String, String>);

impl WorkStamps {
    /// Those that are here already stay.
    pub fn absorb(&mut self, other: Self) {
        for (key, stamp) in other.0 {
            self.0.entry(key).or_insert(stamp);
        }
    }

    /// Stamps each override that is new, where `record` finds the work, and forgets those that are gone.
    pub fn update(&mut self, adjustments: &Adjustments, record: impl Fn(usize) -> Option<Record>) {
        let mut earlier = std::mem::take(&mut self.0);
        for (&subject, decisions) in adjustments.decisions.iter().filter(|(subject, _)| **subject != Subject::Everyone)
        {
            for (key, decision) in decisions.iter().filter_map(|decision| Some((key(decision)?, decision))) {
                let current = || match subject.submission() {
                    Some(index) => record(index).map(|record| stamp(Some(&record), &decision.scope)),
                    None => Some(NO_WORK.to_owned()),
                };
                self.0.extend(earlier.remove(&key).or_else(current).map(|stamp| (key, stamp)));
            }
        }
    }

    /// The stamp of the work as it is now, if the override was about other work.
    pub(super) fn changed(&self, decision: &Decision, record: Option<&Record>) -> Option<String> {
        let (key, now) = (key(decision)?, stamp(record, &decision.scope));
        let then = Some(&decision.work).filter(|stated| !stated.is_empty()).or(self.0.get(&key))?;
        (*then != now).then_some(now)
    }
}

fn key(decision: &Decision) -> Option<String> {
    let Some(Ruling::Score(score)) = decision.ruling else { return None };
    Some(format!("{}, {}, {score}", folded(&decision.student), decision.scope.name()))
}

/// It starts with a letter, so that no spreadsheet takes it for a number.
fn stamp(record: Option<&Record>, scope: &Scope) -> String {
    let Some(record) = record else { return NO_WORK.to_owned() };
    let within = record.code.iter().filter(|(id, _)| scope.exercise.as_ref().is_none_or(|only| only == *id));
    let parts = within.flat_map(|(_, files)| files).flat_map(|file| [&file.path, &file.text]).chain(&record.attention);
    format!("w{}", &Digest::of_parts(parts).to_string()[..8])
}
