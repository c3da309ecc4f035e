//! What one run counted at each site.

use std::ops::Index;

use super::Counts;
use crate::course::Meter;
use crate::protocol::site;
use crate::sites::SiteId;

#[derive(Clone, Copy, Debug, Default)]
pub struct SiteCounts {
    /// Its own work, with that of std under it.
    pub counts: Counts,
    /// How often it ran. For a function's header, how often the function was called.
    pub runs: u64,
    /// How often it called a function of the student's, and the last that it called.
    pub calls: u64,
    pub callee: SiteId,
    /// The steps taken inside those calls, without the operations.
    pub steps_below: u64,
    /// Calls of a function that was running already: of this one, or made from here.
    pub recursive_calls: u64,
    /// Of a function: how many of its calls made a recursive call.
    pub parents: u64,
    /// Of a function: the most of its calls that were running at once.
    pub depth: u64,
    /// Of a recursive call: the most bytes of stack in use as it began. Its memory includes them.
    pub stack: u64,
}

impl SiteCounts {
    /// Of a function: the recursive calls that a call makes, on average, if it makes any.
    pub fn branches(&self) -> f64 {
        self.recursive_calls as f64 / self.parents.max(1) as f64
    }
}

#[derive(Clone, Debug, Default)]
pub struct Profile(pub Vec<SiteCounts>);

impl Profile {
    pub(super) fn from_words(words: &[u64]) -> Self {
        let read = |words: &[u64; site::SENT]| SiteCounts {
            counts: Counts::from_words(words).plus(Meter::Memory, words[site::STACK]),
            stack: words[site::STACK],
            runs: words[site::RUNS],
            calls: words[site::CALLS],
            callee: SiteId(words[site::CALLEE] as usize),
            steps_below: words[site::BELOW],
            recursive_calls: words[site::RECURSIVE],
            parents: words[site::PARENTS],
            depth: words[site::DEPTH],
        };
        Self(words.as_chunks().0.iter().map(read).collect())
    }

    /// Every site but 0.
    pub fn iter(&self) -> impl Iterator<Item = (SiteId, &SiteCounts)> + Clone {
        self.0.iter().enumerate().skip(1).map(|(index, counts)| (SiteId(index), counts))
    }

    /// The levels of the deepest recursion: 1 if no function calls itself, and 0 without sites.
    pub fn depth(&self) -> u64 {
        self.0.iter().map(|site| site.depth).max().unwrap_or(0)
    }
}

impl Index<SiteId> for Profile {
    type Output = SiteCounts;

    /// A run that died has counted nothing.
    fn index(&self, id: SiteId) -> &SiteCounts {
        static NOTHING: std::sync::LazyLock<SiteCounts> = std::sync::LazyLock::new(SiteCounts::default);
        self.0.get(id.0).unwrap_or(&NOTHING)
    }
}
