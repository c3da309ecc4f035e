//! Real skip lists and treaps, each with a fixed seed of its own, as students without `rand` write
//! them. Their luck is the same in every round, which is the hardest kind of noise to allow for.

use super::{class, judge, row};
use crate::course::expr::Rng;
use crate::sys::digest::Digest;

/// The comparisons that it takes to insert some keys, with these coins.
type Structure = fn(&[usize], &mut Rng) -> u64;

const LEVELS: usize = 20;

fn skip_list(keys: &[usize], coins: &mut Rng) -> u64 {
    // Node 0 is the head, so a link to 0 ends a level.
    let (mut next, mut comparisons) = (vec![[0; LEVELS]], 0);
    for &key in keys {
        let (height, mut links, mut at) = (coins.word().trailing_ones() as usize + 1, [0; LEVELS], 0);
        for level in (0..LEVELS).rev() {
            while next[at][level] != 0 {
                comparisons += 1;
                if keys[next[at][level] - 1] >= key {
                    break;
                }
                at = next[at][level];
            }
            if level < height {
                let new = next.len();
                links[level] = std::mem::replace(&mut next[at][level], new);
            }
        }
        next.push(links);
    }
    comparisons
}

/// A treap's shape is that of a plain search tree filled in the order of the priorities.
fn treap(keys: &[usize], coins: &mut Rng) -> u64 {
    let mut order: Vec<(u64, usize)> = keys.iter().map(|&key| (coins.word(), key)).collect();
    order.sort_unstable();
    let (mut children, mut comparisons) = (vec![[0; 2]; keys.len()], 0);
    for (node, &(_, key)) in order.iter().enumerate().skip(1) {
        let mut at = 0;
        loop {
            comparisons += 1;
            let link = &mut children[at][usize::from(key > order[at].1)];
            if *link == 0 {
                *link = node;
                break;
            }
            at = *link;
        }
    }
    comparisons
}

/// Of `seeds` seeds of each structure, on random and on rising keys, how many fail n log n.
pub fn failures(seeds: usize) -> (usize, usize) {
    let kinds =
        [skip_list as Structure, treap].into_iter().flat_map(|structure| [(structure, false), (structure, true)]);
    let fails = |&((structure, is_rising), seed): &((Structure, bool), usize)| {
        let mut input = Rng::new(Digest::of(format!("input {seed}")));
        let sample = |n: u64| {
            let keys: Vec<usize> =
                (0..n as usize / 2).map(|key| if is_rising { key } else { input.index(1 << 30) }).collect();
            let comparisons = structure(&keys, &mut Rng::new(Digest::of(format!("coins {seed}"))));
            Some(row(n, n, &[20.0 * comparisons as f64], 0))
        };
        judge(class("n log n"), 0, sample).fault().is_some()
    };
    (kinds.flat_map(|kind| (0..seeds).map(move |seed| (kind, seed))).filter(fails).count(), 4 * seeds)
}
