//! A recursion that splits its input in three or four.
//!
//! Its staircase is out of step with sizes that double, and hides a small excess: six products of
//! thirds are n^1.63, against n^1.58. So it is measured again, at sizes that rise as it splits.

use std::ops::RangeInclusive;

use super::constants::SPLIT_MARGIN;
use super::{Growth, Sample, Term};
use crate::run::SiteCounts;

pub const WAYS: RangeInclusive<u64> = 3..=4;

/// Three sizes up to `top`, each `ways` times the last.
pub fn sizes(top: u64, ways: u64) -> [u64; 3] {
    [1, ways, ways * ways].map(|times| top / (ways * ways) * times)
}

/// The function that makes the most recursive calls.
fn recursion(sample: &Sample) -> Option<&SiteCounts> {
    sample.profile.iter().map(|(_, counts)| counts).filter(|counts| counts.depth > 1).max_by_key(|counts| counts.runs)
}

impl Growth {
    /// Each way of splitting for which the recursion makes too many calls.
    pub fn suspect_splits(&self) -> Vec<u64> {
        let calls = self.last().and_then(recursion).map_or(0.0, SiteCounts::branches);
        WAYS.filter(|&ways| self.has_few_sizes() && calls > SPLIT_MARGIN * self.class.ratio(1 << 20, ways << 20))
            .collect()
    }

    /// For three rows at [`sizes`]: each has one more level, and both its calls and its lead outgrow the bound.
    pub fn outgrows_by_splitting(&self) -> Option<Term> {
        let lead = Term::total(self.lead());
        let is_over = |(small, large): (&Sample, &Sample)| {
            let allowed = SPLIT_MARGIN * self.class.ratio(small.n, large.n);
            recursion(small).zip(recursion(large)).is_some_and(|(before, after)| {
                after.depth == before.depth + 1
                    && after.branches() > allowed
                    && lead.count(large) as f64 > allowed * lead.count(small) as f64
            })
        };
        (self.rows.len() == 3 && self.samples().zip(self.samples().skip(1)).all(is_over)).then_some(lead)
    }
}
