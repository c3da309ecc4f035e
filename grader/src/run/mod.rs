//! Running a built library, on either engine.

pub mod calls;
mod profile;
pub mod wire;
mod worker;

use std::ops::Index;

pub use profile::{Profile, SiteCounts};
pub use worker::Worker;

use crate::course::Meter;
pub use crate::engine::{Ending, Panic, Resource};
use crate::protocol::reply;
use crate::sites::SiteId;

/// How to run one call.
#[derive(Clone, Copy)]
pub struct Allowance {
    pub fuel: u64,
    /// Keep what is printed, within the output limit. Otherwise prints are skipped.
    pub prints: bool,
}

#[derive(Clone)]
pub struct Run {
    pub ending: Ending,
    pub counts: Counts,
    /// How often an element was turned into text.
    pub formats: u64,
    pub profile: Profile,
    /// The site that was running when it ended.
    pub last_site: SiteId,
    /// How many calls of a structure were begun, and the steps of those that are not in `counts`.
    pub calls_begun: u64,
    pub unreported: u64,
}

impl Run {
    /// Its steps. A run that died sent none, and is charged as much as it takes to fill a stack.
    pub fn cost(&self) -> u64 {
        Some(self.counts[Meter::Steps] + self.unreported).filter(|steps| *steps > 0).unwrap_or(30_000_000)
    }
}

/// A count for each meter, in the order of [`Meter::ALL`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counts(pub [u64; Meter::ALL.len()]);

impl Counts {
    fn plus(mut self, meter: Meter, more: u64) -> Self {
        self.0[meter as usize] += more;
        self
    }

    /// From the words of a reply, or of a site.
    fn from_words(words: &[u64]) -> Self {
        Self(Meter::ALL.map(|meter| {
            words[match meter {
                Meter::Comparisons => reply::COMPARISONS,
                Meter::Additions => reply::ADDITIONS,
                Meter::Multiplications => reply::MULTIPLICATIONS,
                Meter::Divisions => reply::DIVISIONS,
                Meter::Clones => reply::CLONES,
                Meter::Steps => reply::STEPS,
                Meter::Bytes => reply::BYTES,
                Meter::Calls => reply::CALLS,
                Meter::Memory => reply::MEMORY,
                Meter::Retained => reply::RETAINED,
            }]
        }))
    }
}

impl Index<Meter> for Counts {
    type Output = u64;

    fn index(&self, meter: Meter) -> &u64 {
        &self.0[meter as usize]
    }
}
