//! Pairs of solutions to one exercise that share runs which few others have.
//!
//! Only the holders of a run are compared, and a run with many holders is dropped. So the work for each
//! student is bounded, whatever the size of the class.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap, HashSet};

use super::runs::{GAP, RUN_TOKENS};

/// A run is common once more than one in this many have it, within the two bounds.
const COMMON_SHARE: usize = 4;
const MIN_HOLDERS: usize = 5;
const MAX_HOLDERS: usize = 40;
/// Below this many tokens honest students agree by chance: a loop of one statement, with its set-up, has about 30.
const MIN_SHARED: usize = 32;
const MIN_PERCENT: usize = 70;
/// Enough to link everyone in a ring, whose pairs would otherwise grow as its square.
const CLOSEST: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pair {
    /// Indices of the solutions, the lower first.
    pub solutions: [usize; 2],
    /// The share of one's uncommon code that the other has too, whichever is higher.
    pub percent: usize,
}

pub struct Comparison {
    pub pairs: Vec<Pair>,
    pub common: HashSet<u32>,
    /// How many times two solutions were found to hold one run: the measure of the work done.
    #[cfg_attr(not(test), expect(dead_code))]
    pub meetings: usize,
}

/// Each solution is the hash of the run that starts at each of its tokens, or else [`GAP`].
pub fn compare(solutions: &[Box<[u32]>]) -> Comparison {
    let mut held: Vec<(u32, u32)> =
        (0..).zip(solutions).flat_map(|(solution, runs)| runs.iter().map(move |&run| (run, solution))).collect();
    held.sort_unstable();
    held.dedup();
    let most = (solutions.len() / COMMON_SHARE).clamp(MIN_HOLDERS, MAX_HOLDERS);
    let crowds = held.chunk_by(|a, b| a.0 == b.0).filter(|holders| holders.len() > most);
    let common: HashSet<u32> = crowds.map(|holders| holders[0].0).chain([GAP]).collect();
    held.retain(|(run, _)| !common.contains(run));

    let (mut found, mut meetings) = (BTreeMap::new(), 0);
    for (one, runs) in solutions.iter().enumerate() {
        // For each other solution, the places of the runs that it has too.
        let mut shared: HashMap<usize, Vec<usize>> = HashMap::new();
        for (place, &run) in runs.iter().enumerate() {
            let holders = held[held.partition_point(|entry| entry.0 < run)..].iter().take_while(|entry| entry.0 == run);
            for other in holders.map(|entry| entry.1 as usize).filter(|&other| other != one) {
                shared.entry(other).or_default().push(place);
                meetings += 1;
            }
        }
        let own = covered((0..runs.len()).filter(|&place| !common.contains(&runs[place])));
        let scored = shared.into_iter().map(|(other, places)| (Reverse(covered(places.into_iter())), other));
        let mut close: Vec<_> =
            scored.filter(|(tokens, _)| tokens.0 >= MIN_SHARED.max((own * MIN_PERCENT).div_ceil(100))).collect();
        close.sort_unstable();
        for (Reverse(tokens), other) in close.into_iter().take(CLOSEST) {
            let percent = found.entry([one.min(other), one.max(other)]).or_default();
            *percent = usize::max(*percent, 100 * tokens / own);
        }
    }
    let pairs = found.into_iter().map(|(solutions, percent)| Pair { solutions, percent }).collect();
    Comparison { pairs, common, meetings }
}

/// The tokens in runs that start at these rising places. An inserted line spoils the runs across it, but those on
/// either side still cover every token.
pub fn covered(places: impl Iterator<Item = usize>) -> usize {
    let (mut tokens, mut end) = (0, 0);
    for place in places {
        tokens += place + RUN_TOKENS - place.max(end);
        end = place + RUN_TOKENS;
    }
    tokens
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Everyone has runs 1 to 99, each ring of `ring` has 50 more, and each student 10 of their own.
    fn class(size: u32, ring: u32) -> Vec<Box<[u32]>> {
        let runs = |s: u32| {
            (1..100)
                .chain((0..50).map(move |r| 1000 + s / ring * 50 + r))
                .chain((0..10).map(move |r| 1_000_000 + s * 10 + r))
        };
        (0..size).map(|student| runs(student).collect()).collect()
    }

    #[test]
    fn what_the_class_shares_counts_for_nothing() {
        assert_eq!(compare(&class(20, 1)).pairs, []);
        let pairs = compare(&class(20, 2)).pairs;
        assert_eq!((pairs.len(), pairs[1]), (10, Pair { solutions: [2, 3], percent: 85 }));
    }

    #[test]
    fn work_grows_with_the_class_and_not_with_its_square() {
        let [small, large] = [200, 2000].map(|size| compare(&class(size, 4)));
        assert_eq!((large.meetings, large.pairs.len()), (10 * small.meetings, 3000));
    }
}
